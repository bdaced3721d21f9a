#include "app/arms/files/Motion.h"

#include "app/arms/Vectors.h"
#include "app/arms/files/Limits.h"
#include "app/arms/files/Request.h"

#include <fmt/format.h>

#include <cctype>

namespace btt::app::arms {
namespace {

constexpr double limitSlack = 1e-4;    ///< by which an end may pass a limit, as rounding makes it
constexpr std::size_t mostGoals = 256; ///< each continuous joint doubles them

using Values = std::vector<double>;

struct Reader {
    const Config &config;
    const Yaml &request;
    const Robot &robot;
    const Semantics &semantics;
    Sources &sources;
    Motion motion{};

    const Joint &jointAt(std::size_t axis) const { return robot.links[motion.joints[axis]].joint; }

    std::size_t axisOf(std::size_t joint) const
    {
        const auto at = std::find(motion.joints.begin(), motion.joints.end(), joint);
        return at == motion.joints.end() ? none : at - motion.joints.begin();
    }

    void takeNamedJoints(const Setting &list)
    {
        for (const std::string &name : wordsOf(list.value, ",[]")) {
            const std::size_t joint = robot.joint({list.key, name, list.origin});
            if (!robot.isFree(joint))
                list.fail(fmt::format("joint '{}' is fixed, floats or mimics another, so it cannot "
                                      "be planned for",
                                      name));
            if (axisOf(joint) != none)
                list.fail(fmt::format("joint '{}' is given twice", name));
            motion.joints.push_back(joint);
        }
    }

    /// Those of a group, or with none those of the whole robot.
    void takeActiveJoints(const Setting *group)
    {
        if (group && !config.problem.find("srdf"))
            group->fail("a group needs 'srdf' in [problem]; without one, list the 'joints'");
        const auto members = group ? semantics.jointsOf(*group, robot) : std::set<std::size_t>{};
        for (std::size_t i = 0; i < robot.links.size(); ++i)
            if ((!group || members.count(i)) && robot.isFree(i) &&
                !contains(semantics.passiveJoints, robot.links[i].joint.name))
                motion.joints.push_back(i);
    }

    void chooseJoints(const std::vector<std::pair<std::size_t, double>> &requested)
    {
        const Setting *list = config.problem.find("joints");
        const Setting *group = config.problem.find("group");
        const Setting requestGroup = request["group_name"].where();
        if (list && group)
            list->fail("give 'joints' or 'group', not both");
        if (list)
            takeNamedJoints(*list);
        else if (group)
            takeActiveJoints(group);
        else if (requested.empty())
            takeActiveJoints(
                requestGroup.value.empty() || semantics.groups.empty() ? nullptr : &requestGroup);
        else
            for (const auto &entry : requested)
                motion.joints.push_back(entry.first);

        const Setting &chooser = list ? *list : group ? *group : config.require("urdf");
        if (motion.joints.empty())
            chooser.fail("there is no joint to move");
        std::size_t moving = 0;
        for (const Link &link : robot.links)
            moving += link.joint.hasValue() && axisOf(link.joint.leader) != none;
        if (moving > most::joints)
            chooser.fail(fmt::format("more than {} joints move", most::joints));
    }

    /// The state as far as a posture has it, which is no state if it lacks a joint.
    Values valuesIn(const Posture &posture) const
    {
        Values values;
        for (const std::size_t joint : motion.joints) {
            if (!posture.values.count(joint))
                break;
            values.push_back(posture.values.at(joint));
        }
        return values;
    }

    Values requireValuesIn(const Posture &posture, const Setting &where) const
    {
        Values values = valuesIn(posture);
        if (values.size() < motion.joints.size())
            where.fail(fmt::format("{} has no value for joint '{}'", where.key,
                                   jointAt(values.size()).name));
        return values;
    }

    /// Groups may each have a state of one name.
    Values namedState(const Setting &setting) const
    {
        Posture posture;
        Names known;
        for (const Semantics::NamedState &state : semantics.states) {
            known.push_back(state.name);
            for (const Setting &value : state.values)
                if (state.name == setting.value && axisOf(robot.findJoint(value.key)) != none)
                    posture.values.emplace(robot.findJoint(value.key), measureOf(value));
        }
        if (!contains(known, setting.value))
            setting.unknown("group_state", setting.value, known);
        return requireValuesIn(posture, setting);
    }

    Values listedState(const Setting &setting) const
    {
        const Names words = wordsOf(setting.value, ",[]");
        if (!semantics.states.empty() && words.size() == 1 && std::isalpha(words[0][0] & 0xFF))
            return namedState(setting);
        Values values;
        for (const std::string &word : words)
            values.push_back(measureOf({setting.key, word, setting.origin}));
        if (values.size() != motion.joints.size()) {
            Names names;
            for (std::size_t i = 0; i < motion.joints.size(); ++i)
                names.push_back(jointAt(i).name);
            setting.fail(fmt::format("{} has {} values, but there are {} joints: {}", setting.key,
                                     values.size(), names.size(), fmt::join(names, " ")));
        }
        return values;
    }

    /// Grows the box to hold an end, so that the path begins and ends exactly where it was asked
    /// to.
    void admit(const Values &end, const char *name, const Setting &where)
    {
        for (std::size_t i = 0; i < end.size(); ++i) {
            const Joint &joint = jointAt(i);
            if (joint.kind == Joint::Kind::Continuous)
                continue;
            const auto excess = [&](const Range &range) {
                return std::max(range.lower - end[i], end[i] - range.upper);
            };
            if (excess(joint.limits) > limitSlack)
                where.fail(
                    fmt::format("the {} has joint '{}' at {}, outside its limits of {} to {} {}",
                                name, joint.name, end[i], joint.limits.lower, joint.limits.upper,
                                joint.kind == Joint::Kind::Prismatic ? "metres" : "radians"));
            if (excess(joint.softLimits) > limitSlack)
                sources.notice(fmt::format("the {} has joint '{}' past the soft limit of its "
                                           "safety_controller, so the path may go as far",
                                           name, joint.name));
            motion.box[i] = {std::min(motion.box[i].lower, end[i]),
                             std::max(motion.box[i].upper, end[i])};
        }
    }

    void readStart(const Posture &inScene)
    {
        const Yaml state = request["start_state"];
        const Posture asked = postureOf(state, robot, semantics, sources);
        motion.posture = asked.over(inScene);
        Setting where = state.where();
        if (const Setting *start = config.problem.find("start")) {
            motion.start = listedState(where = *start);
        } else if (request) {
            const bool isWhole = !asked.values.empty() && !state["is_diff"].flag();
            motion.start = requireValuesIn(isWhole ? asked : motion.posture, where);
        }
        admit(motion.start, "start", where);
        for (std::size_t i = 0; i < motion.start.size(); ++i)
            motion.posture.values[motion.joints[i]] = motion.start[i];
    }

    void readGoal(const std::vector<std::pair<std::size_t, double>> &requested)
    {
        Setting where = request["goal_constraints"].where();
        if (const Setting *goal = config.problem.find("goal")) {
            motion.goals = {listedState(where = *goal)};
        } else if (request) {
            for (const auto &[joint, value] : requested)
                if (axisOf(joint) == none)
                    where.fail(fmt::format("the goal has joint '{}', which [problem] leaves out",
                                           robot.links[joint].joint.name));
            motion.goals = {requireValuesIn({{requested.begin(), requested.end()}, {}}, where)};
        }
        for (const Values &goal : motion.goals)
            admit(goal, "goal", where);
    }

    /// Whether a whole turn of a joint brings those that mimic it back to where they were.
    bool repeats(std::size_t leader) const
    {
        return std::all_of(robot.links.begin(), robot.links.end(), [&](const Link &link) {
            const Joint &joint = link.joint;
            return joint.leader != leader || (joint.kind == Joint::Kind::Continuous &&
                                              joint.multiplier == std::round(joint.multiplier));
        });
    }

    /// A continuous joint may turn once either way, and so reach its goal the short way or the
    /// long.
    void unwrap(std::size_t axis)
    {
        const double from = motion.start.empty() ? 0 : motion.start[axis];
        Range &range = motion.box[axis] = {from - 2 * pi, from + 2 * pi};
        if (motion.goals.empty())
            return;
        const double asked = motion.goals[0][axis];
        if (motion.start.empty() || !repeats(motion.joints[axis])) {
            range = {std::min(range.lower, asked - pi), std::max(range.upper, asked + pi)};
            return;
        }
        const double turns = std::round((from - asked) / (2 * pi));
        const double near = asked + 2 * pi * turns;
        const double far = asked + 2 * pi * (turns + (near > from ? -1 : 1));
        const std::size_t count = motion.goals.size();
        for (std::size_t i = 0; i < count; ++i) {
            motion.goals[i][axis] = near;
            if (near != from && motion.goals.size() < mostGoals) {
                Values other = motion.goals[i];
                other[axis] = std::clamp(far, range.lower, range.upper);
                motion.goals.push_back(std::move(other));
            }
        }
    }

    void noticeHeldJoints() const
    {
        Names unset;
        for (std::size_t i = 0; i < robot.links.size(); ++i) {
            const Joint &joint = robot.links[i].joint;
            if (joint.kind == Joint::Kind::Floating
                    ? !motion.posture.placements.count(i)
                    : robot.isFree(i) && axisOf(i) == none && !motion.posture.values.count(i))
                unset.push_back(joint.name);
        }
        if (!unset.empty())
            sources.notice(fmt::format("no value is given for {}; such a joint is held at 0, or "
                                       "midway between limits that exclude 0",
                                       listOf(unset)));
    }
};

} // namespace

Motion motionOf(const Config &config, const Yaml &request, const Posture &inScene,
                const Robot &robot, const Semantics &semantics, Sources &sources)
{
    // A goal in [problem] stands in for the request's, which may then be a pose.
    const bool usesGoal = request && (!config.problem.find("goal") || hasJointGoal(request));
    const auto requested =
        usesGoal ? goalOf(request, robot, sources) : std::vector<std::pair<std::size_t, double>>{};
    Reader reader{config, request, robot, semantics, sources};
    Motion &motion = reader.motion;
    reader.chooseJoints(requested);
    for (std::size_t i = 0; i < motion.joints.size(); ++i)
        motion.box.push_back(reader.jointAt(i).softLimits);
    reader.readStart(inScene);
    reader.readGoal(requested);
    for (std::size_t i = 0; i < motion.joints.size(); ++i)
        if (reader.jointAt(i).kind == Joint::Kind::Continuous)
            reader.unwrap(i);
    reader.noticeHeldJoints();
    return std::move(motion);
}

} // namespace btt::app::arms
