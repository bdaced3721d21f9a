#ifndef BTT_APP_PLANNERS_PARAMETERS_H
#define BTT_APP_PLANNERS_PARAMETERS_H

#include "app/config/Setting.h"

#include <ompl/base/GenericParam.h>

#include <string>

namespace btt::app {

/// Sets a parameter, and throws InputError where OMPL would ignore or misread it: it takes `no` as
/// true, `-1` as huge and `12abc` as 12. `owner` names the set in messages.
void setParameter(ompl::base::ParamSet &parameters, const Setting &setting,
                  const std::string &owner);

} // namespace btt::app

#endif
