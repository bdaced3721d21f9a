#include "tests/app/pictures/Document.h"

#include <expat.h>

#include <cstdlib>
#include <memory>
#include <stdexcept>

namespace btt::test {
namespace {

/// The elements that are open, outermost first.
using Stack = std::vector<Element>;

void onOpen(void *stack, const char *name, const char **attributes)
{
    Element &element = static_cast<Stack *>(stack)->emplace_back();
    element.name = name;
    for (; *attributes; attributes += 2)
        element.attributes[attributes[0]] = attributes[1];
}

void onText(void *stack, const char *text, int size)
{
    for (Element &element : *static_cast<Stack *>(stack))
        element.text.append(text, size);
}

void onClose(void *data, const char * /*name*/)
{
    Stack &stack = *static_cast<Stack *>(data);
    stack.end()[-2].children.push_back(std::move(stack.back()));
    stack.pop_back();
}

bool holds(const std::string &text, const char *part)
{
    return text.find(part) != std::string::npos;
}

} // namespace

std::vector<Element> Element::all(const std::string &nameOrClass) const
{
    std::vector<Element> found;
    for (const Element &child : children) {
        const auto kind = child.attributes.find("class");
        if (nameOrClass == "*" || child.name == nameOrClass ||
            (kind != child.attributes.end() && kind->second == nameOrClass))
            found.push_back(child);
        for (Element &deeper : child.all(nameOrClass))
            found.push_back(std::move(deeper));
    }
    return found;
}

std::vector<std::string> Element::textsOf(const std::string &nameOrClass) const
{
    std::vector<std::string> texts;
    for (const Element &element : all(nameOrClass))
        texts.push_back(element.text);
    return texts;
}

std::vector<double> Element::numbers(const std::string &attribute) const
{
    std::vector<double> values;
    for (const char *next = attributes.at(attribute).c_str(); *next;) {
        char *end = nullptr;
        const double value = std::strtod(next, &end);
        if (end != next)
            values.push_back(value);
        next = end != next ? end : next + 1;
    }
    return values;
}

Element parseXml(const std::string &text)
{
    const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate("UTF-8"),
                                                                         XML_ParserFree);
    Stack stack(1);
    XML_SetUserData(parser.get(), &stack);
    XML_SetElementHandler(parser.get(), onOpen, onClose);
    XML_SetCharacterDataHandler(parser.get(), onText);
    if (XML_Parse(parser.get(), text.data(), static_cast<int>(text.size()), 1) != XML_STATUS_OK)
        throw std::runtime_error("line " + std::to_string(XML_GetCurrentLineNumber(parser.get())) +
                                 ": " + XML_ErrorString(XML_GetErrorCode(parser.get())));
    return stack.front().children.front();
}

std::vector<std::string> flawsOf(const Element &document)
{
    std::vector<std::string> flaws;
    for (const Element &element : document.all("*")) {
        if (element.name == "script" || (element.name == "style" && holds(element.text, "url(")))
            flaws.push_back(element.name);
        for (const auto &[name, value] : element.attributes) {
            const bool link = name == "href" || name == "src";
            if (link ? value.rfind("data:", 0) != 0 : holds(value, "nan") || holds(value, "inf"))
                flaws.push_back(element.name + " " + name);
        }
    }
    return flaws;
}

} // namespace btt::test
