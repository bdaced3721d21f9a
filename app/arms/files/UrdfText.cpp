#include "app/arms/files/UrdfText.h"

#include "app/arms/files/Limits.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace btt::app::arms {
namespace {

struct Attribute {
    const char *name;
    std::size_t numbers; ///< 0 for text
    bool isNeeded;
};

struct Rule {
    std::vector<Attribute> attributes;
    Names children{};
    Names needed{};  ///< of the children
    Names skipped{}; ///< children that bear neither on motion nor on contact
};

const Rule &ruleFor(const std::string &element)
{
    static const std::map<std::string, Rule> rules = {
        {"robot",
         {{{"name", 0, true}},
          {"link", "joint"},
          {"link"},
          {"material", "gazebo", "transmission", "ros2_control", "mujoco", "sensor"}}},
        {"link",
         {{{"name", 0, true}}, {"collision"}, {}, {"visual", "inertial", "contact", "material"}}},
        {"collision",
         {{},
          {"origin", "geometry"},
          {"geometry"},
          {"material", "surface", "contact_coefficients"}}},
        {"geometry", {{}, {"box", "cylinder", "sphere", "mesh"}}},
        {"box", {{{"size", 3, true}}}},
        {"cylinder", {{{"radius", 1, true}, {"length", 1, true}}}},
        {"sphere", {{{"radius", 1, true}}}},
        {"mesh", {{{"filename", 0, true}, {"scale", 3, false}}}},
        {"origin", {{{"xyz", 3, false}, {"rpy", 3, false}}}},
        {"joint",
         {{{"name", 0, true}, {"type", 0, true}},
          {"parent", "child", "origin", "axis", "limit", "safety_controller", "mimic"},
          {"parent", "child"},
          {"dynamics", "calibration"}}},
        {"parent", {{{"link", 0, true}}}},
        {"child", {{{"link", 0, true}}}},
        {"axis", {{{"xyz", 3, true}}}},
        {"limit", {{{"lower", 1, false}, {"upper", 1, false}}}},
        {"safety_controller", {{{"soft_lower_limit", 1, false}, {"soft_upper_limit", 1, false}}}},
        {"mimic", {{{"joint", 0, true}, {"multiplier", 1, false}, {"offset", 1, false}}}},
    };
    return rules.at(element);
}

class Copier {
public:
    Copier(Xml &urdf, Sources &sources) : urdf_(urdf), sources_(sources) {}

    std::string text() const { return out_.CStr(); }

    void copy(Element &element)
    {
        const std::string name = element.Name();
        const Rule &rule = ruleFor(name);
        if (name == "geometry")
            checkGeometry(element, rule);
        if (contains({"origin", "mesh", "mimic"}, name))
            refuseOtherAttributes(element, rule);
        for (const std::string &child : rule.needed)
            if (!element.FirstChildElement(child.c_str()))
                urdf_.where(element).fail(fmt::format("<{}> needs a <{}>", name, child));

        out_.OpenElement(element.Name(), true);
        for (const Attribute &attribute : rule.attributes)
            if (attribute.isNeeded || element.Attribute(attribute.name))
                out_.PushAttribute(attribute.name, valueOf(element, attribute).c_str());
        // urdfdom insists on these, which a path does not depend on.
        if (name == "limit" || name == "safety_controller")
            for (const char *unused : {"effort", "velocity", "k_velocity"})
                out_.PushAttribute(unused, 0);
        copyChildren(element, rule);
        out_.CloseElement(true);
    }

private:
    void copyChildren(Element &element, const Rule &rule)
    {
        std::set<std::string> seen;
        for (Element *child : childrenOf(element)) {
            const std::string name = child->Name();
            if (contains(rule.children, name)) {
                if (!seen.insert(name).second && !contains({"link", "joint", "collision"}, name))
                    urdf_.where(*child).fail(
                        fmt::format("<{}> has a second <{}>", element.Name(), name));
                copy(*child);
            } else if (!contains(rule.skipped, name) && name.find(':') == std::string::npos) {
                passOver(element, *child, rule);
            }
        }
    }

    /// Tools add elements of their own, but one with a shape or a place in it may be a slip.
    void passOver(Element &parent, Element &child, const Rule &rule)
    {
        const std::string name = child.Name();
        const bool hasShape =
            child.FirstChildElement("geometry") || child.FirstChildElement("collision");
        if ((hasShape && name != "self_collision_checking") || child.Attribute("xyz") ||
            child.Attribute("rpy"))
            urdf_.where(child).unknown(fmt::format("element in <{}>,", parent.Name()), name,
                                       rule.children);
        if (passed_.size() < most::nesting && passed_.insert(name).second)
            sources_.notice(fmt::format("{}: <{}> is not read", urdf_.where(child).origin, name));
    }

    void checkGeometry(Element &geometry, const Rule &rule) const
    {
        const auto shapes = childrenOf(geometry);
        if (shapes.size() != 1)
            urdf_.where(geometry).fail(
                fmt::format("<geometry> must hold one shape, not {}", shapes.size()));
        if (!contains(rule.children, shapes[0]->Name()))
            urdf_.where(*shapes[0])
                .fail(fmt::format("<{}> is no shape of URDF; use one of {}", shapes[0]->Name(),
                                  fmt::join(rule.children, ", ")));
    }

    void refuseOtherAttributes(const Element &element, const Rule &rule) const
    {
        Names known;
        for (const Attribute &attribute : rule.attributes)
            known.emplace_back(attribute.name);
        for (const auto *at = element.FirstAttribute(); at; at = at->Next())
            if (!contains(known, at->Name()))
                urdf_.where(element).unknown("attribute", at->Name(), known);
    }

    std::string valueOf(const Element &element, const Attribute &attribute) const
    {
        const Setting given = urdf_.attribute(element, attribute.name);
        if (attribute.numbers == 0)
            return given.value;
        const Names words = wordsOf(given.value);
        if (words.size() != attribute.numbers)
            given.expected(attribute.numbers == 1 ? "one number" : "three numbers between spaces");
        // A limit may be written as huge, to mean that there is none.
        const bool isLimit = contains({"limit", "safety_controller"}, element.Name());
        std::vector<double> numbers;
        for (const std::string &word : words) {
            const Setting number{given.key, word, given.origin};
            numbers.push_back(
                isLimit ? std::clamp(number.numberOrInfinity(), -most::magnitude, most::magnitude)
                        : measureOf(number));
        }
        return fmt::format("{}", fmt::join(numbers, " "));
    }

    Xml &urdf_;
    Sources &sources_;
    tinyxml2::XMLPrinter out_{nullptr, true};
    std::set<std::string> passed_;
};

} // namespace

std::string essentialsOf(Xml &urdf, Sources &sources)
{
    for (const char *part : {"link", "joint"})
        if (childrenOf(urdf.root(), part).size() > most::links)
            urdf.where(urdf.root()).fail(fmt::format("more than {} {}s", most::links, part));
    Copier copier(urdf, sources);
    copier.copy(urdf.root());
    return copier.text();
}

} // namespace btt::app::arms
