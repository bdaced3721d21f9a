#ifndef BTT_TESTS_APP_PICTURES_DOCUMENT_H
#define BTT_TESTS_APP_PICTURES_DOCUMENT_H

#include <map>
#include <string>
#include <vector>

namespace btt::test {

/// An SVG or HTML document, or a part of one.
struct Element {
    std::string name;
    std::map<std::string, std::string> attributes;
    std::string text; ///< its own and its descendants'
    std::vector<Element> children;

    /// The descendants that have this name or class, in order. "*" is all of them.
    std::vector<Element> all(const std::string &nameOrClass) const;
    std::vector<std::string> textsOf(const std::string &nameOrClass) const;

    /// The numbers in an attribute, whatever is between them.
    std::vector<double> numbers(const std::string &attribute) const;
};

/// Throws unless the text is well-formed XML.
Element parseXml(const std::string &text);

/// Whatever in a document would run code, load another file, or is a number that cannot be drawn.
std::vector<std::string> flawsOf(const Element &document);

/// A name that tries to end whatever it stands in, and what a reader should see of it.
inline const std::string hostileName = "</title><script>&amp;\"]]>--> é\x01\xff";
inline const std::string hostileNameShown = "</title><script>&amp;\"]]>--> é\uFFFD\uFFFD";

} // namespace btt::test

#endif
