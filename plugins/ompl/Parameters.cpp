#include "plugins/ompl/Parameters.h"

#include <boost/algorithm/string/predicate.hpp>

#include <array>
#include <charconv>
#include <cmath>
#include <sstream>

namespace btt::shim {
namespace {

// ---- Reading: each of these returns whether the whole text is such a value ----

template <class Value>
bool read(const std::string &text, Value &value)
{
    std::istringstream in(text);
    in.imbue(std::locale::classic());
    return in >> value && (in >> std::ws).eof();
}

bool read(const std::string &text, std::optional<double> &value)
{
    return text == "auto" || read(text, value.emplace());
}

bool read(const std::string &text, std::uint64_t &value)
{
    // Also 1e6. A stream would wrap a negative number round.
    constexpr double exactUpTo = 0x1p53;
    double real = 0;
    if (!read(text, real) || real < 0 || real != std::floor(real))
        return false;
    if (real >= exactUpTo)
        return read<std::uint64_t>(text, value);
    value = static_cast<std::uint64_t>(real);
    return true;
}

bool read(const std::string &text, bool &value)
{
    std::string word;
    if (!read(text, word))
        return false;
    const auto is = [&](const char *other) {
        return boost::iequals(word, other, std::locale::classic());
    };
    value = is("1") || is("true") || is("yes") || is("on");
    return value || is("0") || is("false") || is("no") || is("off");
}

bool read(const std::string &text, std::vector<bool> &values)
{
    const bool commas = text.find(',') != std::string::npos;
    std::istringstream in(commas ? text + ',' : text);
    for (std::string word; commas ? std::getline(in, word, ',') : in >> word;) {
        bool value = false;
        if (!read(word, value))
            return false;
        values.push_back(value);
    }
    return !values.empty();
}

// ---- Writing ----

using shim::toText;

std::string toText(std::optional<double> value)
{
    return value ? toText(*value) : "auto";
}

std::string toText(const std::string &value)
{
    return value;
}

std::string toText(bool value)
{
    return value ? "1" : "0";
}

std::string toText(const std::vector<bool> &values)
{
    std::string text;
    for (const bool value : values)
        text += (text.empty() ? "" : " ") + toText(value);
    return text;
}

template <class Value, class Argument>
class StrictParam : public ob::GenericParam {
public:
    using Setter = void (og::BTT::*)(Argument);
    using Getter = Value (og::BTT::*)() const;

    StrictParam(const char *name, const char *expected, og::BTT &planner, Setter set, Getter get)
        : GenericParam(name), expected_(expected), planner_(planner), set_(set), get_(get)
    {
    }

    bool setValue(const std::string &text) override
    {
        try {
            Value value{};
            if (!read(text, value))
                throw ompl::Exception(name_ + " must be " + expected_ + ", not '" + text + "'");
            (planner_.*set_)(value);
            return true;
        } catch (const ompl::Exception &error) {
            OMPL_ERROR("%s: %s", planner_.getName().c_str(), error.what());
            return false;
        }
    }

    std::string getValue() const override { return toText((planner_.*get_)()); }

private:
    const char *expected_;
    og::BTT &planner_;
    Setter set_;
    Getter get_;
};

} // namespace

void Parameters::check() const
{
    if (!(memoryLimit > 0 && memoryLimit < infinity))
        throw ompl::Exception("memory_limit must be a positive number of megabytes");
    if (ample && !std::isfinite(*ample))
        throw ompl::Exception("ample must be a finite number");

    // The core is the judge of its options.
    btt_problem problem = btt_default_problem();
    problem.dimension = 1;
    problem.max_slope = maxSlope;
    problem.cost = [](void * /*user*/, const double * /*state*/) { return 0.0; };
    const btt_options candidate = toOptions(1);
    btt_error error{};
    btt_destroy(btt_create(&problem, &candidate, &error));
    if (error.code != BTT_OK)
        throw ompl::Exception(error.message);
}

btt_options Parameters::toOptions(double sign) const
{
    constexpr double mostBytes = static_cast<double>(std::numeric_limits<std::ptrdiff_t>::max());
    btt_options all = options;
    all.memory_limit = static_cast<std::size_t>(std::min(memoryLimit * megabyte, mostBytes));
    all.ample = ample ? sign * *ample : -infinity;
    return all;
}

void declareParameters(og::BTT &planner)
{
    using og::BTT;
    const auto declare = [&](const char *name, const char *expected, auto set, auto get,
                             const char *range) {
        StrictParam parameter(name, expected, planner, set, get);
        parameter.setRangeSuggestion(range);
        planner.params().add(std::make_shared<decltype(parameter)>(parameter));
    };
    const char *count = "a whole number, 0 or more";
    declare("num_samples", count, &BTT::setNumSamples, &BTT::getNumSamples, "0:1000:100000000");
    declare("monotone", "0 or 1, once or for each axis", &BTT::setMonotone, &BTT::getMonotone,
            "0,1");
    declare("refine", "0 or 1", &BTT::setRefine, &BTT::getRefine, "0,1");
    declare("eta", "a number", &BTT::setEta, &BTT::getEta, "0.1:0.1:10.");
    declare("tolerance", "a number", &BTT::setTolerance, &BTT::getTolerance, "0.:0.0001:1.");
    declare("memory_limit", "a number", &BTT::setMemoryLimit, &BTT::getMemoryLimit, "1.:1.:65536.");
    declare("max_slope", "a number", &BTT::setMaxSlope, &BTT::getMaxSlope, "0.:0.1:1000.");
    declare("proof_tolerance", "a number", &BTT::setProofTolerance, &BTT::getProofTolerance,
            "0.001:0.001:0.5");
    declare("ample", "a number, or auto", &BTT::setAmple, &BTT::getAmple, "");
    declare("ease", "0 or 1", &BTT::setEase, &BTT::getEase, "0,1");
    declare("nearest_neighbors", "btt, gnat or flann", &BTT::setNearestNeighborsName,
            &BTT::getNearestNeighborsName, "btt,gnat,flann");
    declare("max_evaluations", count, &BTT::setMaxEvaluations, &BTT::getMaxEvaluations,
            "0:1000:1000000000");
}

std::string toText(double value)
{
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

std::string toText(std::uint64_t value)
{
    return std::to_string(value);
}

} // namespace btt::shim
