#include "app/config/Config.h"

#include "app/config/Ini.h"
#include "app/system/InputError.h"

#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <climits>
#include <filesystem>
#include <utility>

namespace btt::app {
namespace {

const Names sectionNames{"problem", "benchmark", "planner"};

/// "a.b.c = v" becomes "a" and "b.c = v".
std::pair<std::string, Setting> splitKey(Setting setting)
{
    const std::size_t dot = setting.key.find('.');
    std::string head = setting.key.substr(0, dot);
    setting.key.erase(0, dot == std::string::npos ? dot : dot + 1);
    return {std::move(head), std::move(setting)};
}

/// Sorts settings into the sections of a Config.
class Builder {
public:
    explicit Builder(const std::string &file) { config_.file = file; }

    void addLine(const Setting &line)
    {
        const auto [section, setting] = splitKey(line);
        if (section == "planner")
            return addToPlanners(setting, Reach::Latest);

        Section *target = sectionNamed(section);
        if (!target)
            line.fail("'" + line.key + "' comes before any section, such as [problem]");
        if (const Setting *earlier = target->find(setting.key))
            line.fail(setting.key + " was already set at " + earlier->origin);
        target->set(setting);
    }

    void addOverride(const Setting &flag)
    {
        const auto [section, setting] = splitKey(flag);
        if (setting.key.empty())
            flag.fail("expected SECTION.KEY=VALUE, such as problem.name=demo or btt.refine=0");
        if (Section *target = sectionNamed(section))
            target->set(setting);
        else
            addToPlanners(section == "planner" ? setting : flag, Reach::Every);
    }

    Config finish()
    {
        for (const Setting &setting : waiting_)
            setting.fail("problem." + setting.key +
                         " must follow the planner that it is for, or precede the first");
        readBenchmark(config_.benchmark);
        return std::move(config_);
    }

private:
    /// Which instances of a planner a parameter is for.
    enum class Reach { Latest, Every };

    Section *sectionNamed(const std::string &name)
    {
        if (name == "problem")
            return &config_.problem;
        return name == "benchmark" ? &benchmark_ : nullptr;
    }

    void addToPlanners(const Setting &line, Reach reach)
    {
        const auto [head, setting] = splitKey(line);
        if (head == "problem") {
            auto &planners = config_.planners;
            return (planners.empty() ? waiting_ : planners[lastNamed_].overrides).set(setting);
        }
        if (setting.key.empty() && !setting.value.empty())
            line.fail("'" + head + " =' takes no value; a parameter is " + head + ".NAME = VALUE");

        const std::string key = plannerKey(head);
        const auto hasKey = [&](const PlannerEntry &entry) { return entry.key == key; };
        auto &planners = config_.planners;
        if (setting.key.empty() || std::none_of(planners.begin(), planners.end(), hasKey))
            planners.push_back({key, "", line.origin, {}, std::exchange(waiting_, {})});

        for (std::size_t i = planners.size(); i-- > 0;) {
            if (!hasKey(planners[i]))
                continue;
            lastNamed_ = i;
            if (setting.key == "name")
                planners[i].name = setting.value;
            else if (!setting.key.empty())
                planners[i].parameters.set(setting);
            if (reach == Reach::Latest || setting.key.empty())
                break;
        }
    }

    void readBenchmark(BenchmarkSettings &settings) const
    {
        benchmark_.allowOnly(
            {"time_limit", "mem_limit", "run_count", "simplify", "save_paths", "output"},
            "[benchmark] key");
        if (const Setting *setting = benchmark_.find("time_limit"))
            settings.timeLimit = setting->positive();
        if (const Setting *setting = benchmark_.find("mem_limit"))
            settings.memoryLimit = setting->positive();
        if (const Setting *setting = benchmark_.find("run_count"))
            settings.runCount = static_cast<unsigned>(setting->count(INT_MAX));
        if (const Setting *setting = benchmark_.find("simplify"))
            settings.simplify = setting->flag();
        if (const Setting *setting = benchmark_.find("save_paths"))
            settings.savePaths = setting->choice<SavePaths>({{"none", SavePaths::None},
                                                             {"all", SavePaths::All},
                                                             {"best", SavePaths::Best},
                                                             {"shortest", SavePaths::Shortest}});
        if (const Setting *setting = benchmark_.find("output"))
            settings.output = config_.resolve(*setting);
    }

    Config config_;
    Section benchmark_;
    Section waiting_; ///< overrides that come before the first planner, and are for it
    std::size_t lastNamed_ = 0;
};

} // namespace

std::string plannerKey(const std::string &spelling)
{
    const std::string key = boost::to_lower_copy(spelling, std::locale::classic());
    return key == "aps" ? "anytimepathshortening" : key;
}

const Setting &Config::require(const std::string &key) const
{
    const Setting *setting = problem.find(key);
    if (!setting)
        throw InputError(file + ": [problem] needs '" + key + "'");
    return *setting;
}

std::string Config::resolve(const Setting &setting) const
{
    if (setting.value.empty())
        setting.expected("a file name");

    // A configuration written on Windows parts its folders with backslashes.
    std::string slashed = setting.value;
    std::replace(slashed.begin(), slashed.end(), '\\', '/');

    const std::filesystem::path own = std::filesystem::path(file).parent_path();
    const std::filesystem::path other = resources.empty() ? own : std::filesystem::path(resources);
    std::error_code ignored;
    for (const auto &place : {own / setting.value, own / slashed, other / slashed})
        if (std::filesystem::exists(place, ignored))
            return place;
    return own / slashed;
}

std::vector<PlannerEntry> Config::select(const Setting &keyOrName) const
{
    const std::string key = plannerKey(keyOrName.value);
    std::vector<PlannerEntry> named;
    std::vector<PlannerEntry> keyed;
    for (const PlannerEntry &entry : planners) {
        if (entry.key == key)
            keyed.push_back(entry);
        if (!entry.name.empty() && entry.name == keyOrName.value)
            named.push_back(entry);
    }
    if (keyed.empty())
        keyed.push_back({key, "", keyOrName.origin});
    return named.empty() ? keyed : named;
}

Config readConfig(const std::string &file, const std::vector<std::string> &overrides)
{
    Builder builder(file);
    for (const Setting &line : readIni(file, sectionNames))
        builder.addLine(line);
    for (const std::string &text : overrides)
        builder.addOverride(parseAssignment(text, "--set " + text));
    return builder.finish();
}

} // namespace btt::app
