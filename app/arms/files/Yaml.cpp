#include "app/arms/files/Yaml.h"

#include "app/arms/files/Limits.h"
#include "app/arms/files/Sources.h"
#include "app/system/InputError.h"

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <map>
#include <set>
#include <sstream>

namespace btt::app::arms {

struct Yaml::Node {
    enum class Kind { Null, Scalar, List, Map };

    Kind kind = Kind::Null;
    int line = 0;
    std::string text{};
    std::vector<std::shared_ptr<const Node>> children{}; ///< of a map: key, value, key, value
    std::size_t size = 1;                                ///< with every alias expanded
    std::size_t depth = 0;
};

namespace {

using Node = Yaml::Node;
using Kind = Node::Kind;

[[noreturn]] void failAt(const std::string &file, int line, const std::string &cause)
{
    throw InputError(fmt::format("{}:{}: {}", file, line, cause));
}

[[noreturn]] void failAsTooDeep(const std::string &file, int line)
{
    failAt(file, line, fmt::format("nested more than {} deep", most::nesting));
}

/// yaml-cpp takes in all of a bracket before it reports any of it. This count is loose, since a
/// bracket may be in a comment.
void refuseRunsOfBrackets(const std::string &text, const std::string &file)
{
    std::size_t open = 0;
    int line = 1;
    for (const char letter : text) {
        line += letter == '\n';
        open += letter == '[' || letter == '{';
        open -= open > 0 && (letter == ']' || letter == '}');
        if (open > 32 * most::nesting)
            failAsTooDeep(file, line);
    }
}

/// Builds the tree from yaml-cpp's events, so that the limits hold as it grows.
class Builder : public YAML::EventHandler {
public:
    explicit Builder(const std::string &file) : file_(file) {}

    std::shared_ptr<const Node> root;

    void OnDocumentStart(const YAML::Mark &) override { anchors_.clear(); }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark &mark, YAML::anchor_t anchor) override
    {
        finish({Kind::Null, mark.line + 1}, anchor);
    }
    void OnScalar(const YAML::Mark &mark, const std::string &, YAML::anchor_t anchor,
                  const std::string &value) override
    {
        finish({Kind::Scalar, mark.line + 1, value}, anchor);
    }
    void OnAlias(const YAML::Mark &mark, YAML::anchor_t anchor) override
    {
        const auto named = anchors_.find(anchor);
        if (named == anchors_.end())
            failAt(file_, mark.line + 1, "an alias stands inside what it names");
        add(named->second, named->second->size, mark.line + 1);
    }
    void OnSequenceStart(const YAML::Mark &mark, const std::string &, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value) override
    {
        open({Kind::List, mark.line + 1}, anchor);
    }
    void OnMapStart(const YAML::Mark &mark, const std::string &, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value) override
    {
        open({Kind::Map, mark.line + 1}, anchor);
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override
    {
        const auto &children = open_.back().first.children;
        std::set<std::string_view> keys;
        for (std::size_t i = 0; i < children.size(); i += 2)
            if (!keys.insert(children[i]->text).second)
                failAt(file_, children[i]->line, "'" + children[i]->text + "' is given twice");
        close();
    }

private:
    void open(Node node, YAML::anchor_t anchor)
    {
        if (open_.size() == most::nesting)
            failAsTooDeep(file_, node.line);
        node.depth = 1;
        open_.emplace_back(std::move(node), anchor);
    }

    void close()
    {
        auto [node, anchor] = std::move(open_.back());
        open_.pop_back();
        finish(std::move(node), anchor);
    }

    void finish(Node node, YAML::anchor_t anchor)
    {
        const auto whole = std::make_shared<const Node>(std::move(node));
        if (anchor != YAML::NullAnchor)
            anchors_[anchor] = whole;
        add(whole, 1, whole->line);
    }

    void add(const std::shared_ptr<const Node> &node, std::size_t newValues, int line)
    {
        // A long string counts for more, or its aliases could fill the memory.
        const std::size_t bulk = node->text.size() / 32;
        values_ += newValues + bulk;
        if (values_ > most::yamlValues)
            failAt(file_, line,
                   fmt::format("more than {} values, with aliases expanded", most::yamlValues));
        if (open_.size() + node->depth > most::nesting)
            failAsTooDeep(file_, line);
        if (!open_.empty()) {
            Node &parent = open_.back().first;
            parent.children.push_back(node);
            parent.size += node->size + bulk;
            parent.depth = std::max(parent.depth, node->depth + 1);
        } else if (node->kind != Kind::Null) { // `ros2 topic echo` ends with an empty document
            if (root)
                failAt(file_, line, "a second document begins; keep one message in a file");
            root = node;
        }
    }

    const std::string &file_;
    std::vector<std::pair<Node, YAML::anchor_t>> open_;
    std::map<YAML::anchor_t, std::shared_ptr<const Node>> anchors_;
    std::size_t values_ = 0;
};

bool holdsNothing(const Node &node)
{
    if (node.kind != Kind::Map)
        return node.text.empty() && node.children.empty();
    for (std::size_t i = 1; i < node.children.size(); i += 2)
        if (!holdsNothing(*node.children[i]))
            return false;
    return true;
}

/// What the eye cannot see in a line, counted from 0, or in the one before it.
std::string hiddenCause(const std::string &text, int line)
{
    std::istringstream lines(text);
    std::string row;
    for (int at = 0; at <= line && std::getline(lines, row); ++at) {
        if (at + 1 < line)
            continue;
        if (row.find("\u00A0") != std::string::npos)
            return fmt::format("; line {} has a no-break space", at + 1);
        if (row.find('\t') < row.find_first_not_of(" \t"))
            return fmt::format("; line {} is indented with a tab", at + 1);
    }
    return "";
}

} // namespace

Yaml::Yaml() : file_(std::make_shared<std::string>()) {}

Yaml::Yaml(const std::string &text, const std::string &file)
    : file_(std::make_shared<std::string>(file)), key_("the file"), line_(1)
{
    refuseRunsOfBrackets(text, file);
    std::istringstream stream(text);
    Builder builder(file);
    try {
        YAML::Parser parser(stream);
        // On some stray marks, yaml-cpp reports empty documents without end.
        for (std::size_t documents = 0; parser.HandleNextDocument(builder); ++documents)
            if (documents == most::nesting)
                throw InputError(file + ": not YAML: there is text outside the message");
    } catch (const YAML::Exception &error) {
        failAt(file, error.mark.line + 1,
               "not YAML: " + error.msg + hiddenCause(text, error.mark.line));
    }
    node_ = builder.root;
    if (!isMap())
        fail("not a message: expected lines of 'key: value'");
}

Yaml::operator bool() const
{
    return node_ && node_->kind != Kind::Null;
}

bool Yaml::isEmpty() const
{
    return !node_ || holdsNothing(*node_);
}

bool Yaml::isMap() const
{
    return node_ && node_->kind == Kind::Map;
}

Yaml Yaml::child(std::shared_ptr<const Node> node, const std::string &key) const
{
    Yaml inner = *this;
    inner.line_ = node && node->kind != Kind::Null ? node->line : line_;
    inner.node_ = std::move(node);
    inner.key_ = key;
    return inner;
}

Yaml Yaml::operator[](const std::string &key) const
{
    if (!isMap() && !isEmpty())
        fail(fmt::format("{} must be a map, with keys such as '{}'", key_, key));
    for (std::size_t i = 0; node_ && i < node_->children.size(); i += 2)
        if (node_->children[i]->text == key)
            return child(node_->children[i + 1], key);
    return child(nullptr, key);
}

void Yaml::allowOnly(const Names &keys) const
{
    for (std::size_t i = 0; isMap() && i < node_->children.size(); i += 2) {
        const auto &key = node_->children[i];
        if (!contains(keys, key->text) && !holdsNothing(*node_->children[i + 1]))
            child(key, key_).where().unknown("key", key->text, keys);
    }
}

std::vector<Yaml> Yaml::items() const
{
    std::vector<Yaml> items;
    if (isEmpty())
        return items;
    if (node_->kind != Kind::List)
        fail(key_ + " must be a list");
    for (const auto &item : node_->children)
        items.push_back(child(item, key_));
    return items;
}

std::vector<Yaml> Yaml::itemsFor(const Yaml &other) const
{
    std::vector<Yaml> own = items();
    const std::size_t wanted = other.isEmpty() ? 0 : other.node_->children.size();
    if (own.size() != wanted)
        fail(fmt::format("{} has {} entries, but {} has {}", key_, own.size(), other.key_, wanted));
    return own;
}

Setting Yaml::scalar() const
{
    if (!*this)
        fail(key_ + " is missing");
    if (node_->kind != Kind::Scalar)
        fail(key_ + " must be a single value");
    return where();
}

std::string Yaml::text() const
{
    return *this ? scalar().value : "";
}

double Yaml::number() const
{
    return measureOf(scalar());
}

bool Yaml::flag() const
{
    return *this && scalar().flag();
}

std::vector<double> Yaml::numbers(const Names &keys) const
{
    std::vector<double> numbers;
    allowOnly(keys);
    if (isMap())
        for (const std::string &key : keys)
            numbers.push_back((*this)[key].number());
    else
        for (const Yaml &item : items())
            numbers.push_back(item.number());
    if (numbers.size() != keys.size())
        fail(fmt::format("{} must be [{}], but has {} numbers", key_, fmt::join(keys, ", "),
                         numbers.size()));
    return numbers;
}

Setting Yaml::where() const
{
    return {key_, node_ ? node_->text : "", fmt::format("{}:{}", *file_, line_)};
}

void Yaml::fail(const std::string &cause) const
{
    where().fail(cause);
}

} // namespace btt::app::arms
