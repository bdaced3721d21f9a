// The extension module btt._readers, which plugins/python/btt/_readers.pyi describes.
#include "app/arms/Arm.h"
#include "app/system/InputError.h"

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

namespace btt::app {
namespace {

namespace py = pybind11;

using SharedMap = std::shared_ptr<const btt_map>;

/// What btt._core takes for a map. It keeps the arm's model alive.
py::capsule capsuleOf(const SharedMap &map)
{
    auto owner = std::make_unique<SharedMap>(map);
    py::capsule capsule(map.get(), "btt_map", [](PyObject *self) {
        delete static_cast<SharedMap *>(PyCapsule_GetContext(self));
    });
    PyCapsule_SetContext(capsule.ptr(), owner.release());
    return capsule;
}

/// A file's name need not be UTF-8.
py::str textOf(const std::string &bytes)
{
    return py::bytes(bytes).attr("decode")("utf-8", "replace");
}

py::list textsOf(const Names &names)
{
    py::list texts;
    for (const std::string &name : names)
        texts.append(textOf(name));
    return texts;
}

/// The lock stays held, since urdfdom reports its errors through a global.
py::dict loadForPython(const std::map<std::string, std::string> &settings)
try {
    Config config;
    for (const auto &[key, value] : settings)
        config.problem.set({key, value, ""});
    Arm arm = loadArm(config);
    for (const auto &[name, state] : {std::pair{"start", arm.start}, std::pair{"goal", arm.goal}})
        if (const Encounter nearest = arm.nearest(state.data()); nearest.touches())
            arm.notices.push_back(std::string("at the ") + name + ", " + nearest.words());

    py::dict fields;
    fields["map"] = capsuleOf(arm.map);
    fields["joints"] = textsOf(arm.joints);
    fields["start"] = arm.start;
    fields["goals"] = arm.goals;
    fields["notices"] = textsOf(arm.notices);
    return fields;
} catch (const InputError &error) {
    throw py::value_error(textOf(error.what()));
}

} // namespace
} // namespace btt::app

PYBIND11_MODULE(_readers, module)
{
    module.def("load_arm", btt::app::loadForPython);
}
