#include "app/planners/Parameters.h"

#include <boost/algorithm/string/predicate.hpp>
#include <fmt/core.h>
#include <ompl/util/Console.h>

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace btt::app {
namespace {

namespace ob = ompl::base;

template <typename... Types>
bool holds(const ob::GenericParam &parameter)
{
    return (dynamic_cast<const ob::SpecificParam<Types> *>(&parameter) || ...);
}

/// The value, read strictly as the parameter's type and spelt as OMPL expects.
std::string spelling(const ob::GenericParam &parameter, const Setting &setting)
{
    if (holds<bool>(parameter))
        return setting.flag() ? "1" : "0";
    if (holds<int, unsigned>(parameter))
        return std::to_string(setting.count(std::numeric_limits<int>::max()));
    if (holds<long, unsigned long, long long, unsigned long long>(parameter))
        return std::to_string(setting.count(std::numeric_limits<long>::max()));
    if (holds<float, double, long double>(parameter))
        return fmt::format("{}", setting.number());
    return setting.value;
}

/// While it lives, it keeps OMPL's latest warning, which is where a parameter says why it refused.
class Warnings : public ompl::msg::OutputHandler {
public:
    Warnings()
    {
        ompl::msg::useOutputHandler(this);
        ompl::msg::setLogLevel(ompl::msg::LOG_WARN);
    }

    ~Warnings() override
    {
        ompl::msg::useOutputHandler(handler_);
        ompl::msg::setLogLevel(level_);
    }

    void log(const std::string &text, ompl::msg::LogLevel, const char *, int) override
    {
        latest = text;
    }

    std::string latest;

private:
    OutputHandler *handler_ = ompl::msg::getOutputHandler();
    ompl::msg::LogLevel level_ = ompl::msg::getLogLevel();
};

} // namespace

void setParameter(ob::ParamSet &parameters, const Setting &setting, const std::string &owner)
{
    // A setting's key is in lower case, and a few of OMPL's are not.
    Names known;
    parameters.getParamNames(known);
    const auto name = std::find_if(known.begin(), known.end(), [&](const std::string &key) {
        return boost::iequals(key, setting.key, std::locale::classic());
    });
    if (name == known.end())
        setting.unknown(owner + " parameter", setting.key, known);

    ob::GenericParam &parameter = parameters[*name];
    const std::string value = spelling(parameter, setting);
    Warnings warnings;
    try {
        if (parameter.setValue(value))
            return;
    } catch (const std::exception &error) {
        warnings.latest = error.what();
    }
    setting.fail(fmt::format("{} refuses {}: {}", owner, setting.key, warnings.latest));
}

} // namespace btt::app
