#include "app/arms/files/Xml.h"

#include "app/arms/files/Limits.h"

#include <fmt/core.h>

#include <filesystem>

namespace btt::app::arms {
namespace {

[[noreturn]] void failAsXacro(const Setting &where, const std::string &file,
                              const std::string &sign)
{
    std::filesystem::path plain = std::filesystem::path(file).filename();
    plain = plain.extension() == ".xacro" ? plain.stem().string() : "expanded_" + plain.string();
    if (!plain.has_extension())
        plain += ".urdf";
    where.fail(fmt::format("{} is xacro; expand the file first, with 'xacro {} > {}'", sign, file,
                           plain.string()));
}

} // namespace

Xml::Xml(const std::string &file, Sources &sources) : file_(file)
{
    const std::string text = sources.text(file);
    document_.Parse(text.data(), text.size());
    const Setting place{"", "", fmt::format("{}:{}", file, std::max(document_.ErrorLineNum(), 1))};
    if (document_.ErrorID() == tinyxml2::XML_ELEMENT_DEPTH_EXCEEDED)
        place.fail(fmt::format("nested more than {} deep", most::nesting));
    if (document_.Error() || !document_.RootElement())
        place.fail(fmt::format("not well-formed XML ({})",
                               document_.Error() ? document_.ErrorName() : "no element"));
    if (root().Name() != std::string("robot"))
        where(root()).fail(fmt::format("expected <robot>, not <{}>", root().Name()));
    if (const Element *second = root().NextSiblingElement())
        where(*second).fail(fmt::format("<{}> stands outside <robot>", second->Name()));
    check(root(), 1);
}

void Xml::check(Element &element, std::size_t depth) const
{
    if (depth > most::nesting)
        where(element).fail(fmt::format("nested more than {} deep", most::nesting));
    if (std::string_view(element.Name()).substr(0, 6) == "xacro:")
        failAsXacro(where(element), file_, fmt::format("<{}>", element.Name()));
    for (Element *child : childrenOf(element))
        check(*child, depth + 1);
}

Setting Xml::where(const Element &element) const
{
    return {element.Name(), "", fmt::format("{}:{}", file_, element.GetLineNum())};
}

Setting Xml::attribute(const Element &element, const char *name) const
{
    const Setting place = where(element);
    const char *value = element.Attribute(name);
    if (!value || !*value)
        place.fail(fmt::format("<{}> needs '{}'", element.Name(), name));
    Setting setting{name, value, place.origin};
    for (const char *macro : {"${", "$("})
        if (setting.value.find(macro) != std::string::npos)
            failAsXacro(place, file_, "'" + setting.value + "'");
    return setting;
}

std::vector<Element *> childrenOf(Element &parent, const char *name)
{
    std::vector<Element *> children;
    for (Element *at = parent.FirstChildElement(name); at; at = at->NextSiblingElement(name))
        children.push_back(at);
    return children;
}

} // namespace btt::app::arms
