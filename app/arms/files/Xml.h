// What a URDF and an SRDF have in common. Each function throws InputError.
#ifndef BTT_APP_ARMS_FILES_XML_H
#define BTT_APP_ARMS_FILES_XML_H

#include "app/arms/files/Sources.h"

#include <tinyxml2.h>

#include <string>
#include <vector>

namespace btt::app::arms {

using Element = tinyxml2::XMLElement;

/// A file whose root is <robot>, with no xacro left in it.
class Xml {
public:
    Xml(const std::string &file, Sources &sources);

    const std::string &file() const { return file_; }
    Element &root() { return *document_.RootElement(); }

    /// An element's name and place, for messages.
    Setting where(const Element &element) const;
    /// An attribute that must be there.
    Setting attribute(const Element &element, const char *name) const;

private:
    void check(Element &element, std::size_t depth) const;

    std::string file_;
    tinyxml2::XMLDocument document_;
};

/// Those of that name, or all.
std::vector<Element *> childrenOf(Element &parent, const char *name = nullptr);

} // namespace btt::app::arms

#endif
