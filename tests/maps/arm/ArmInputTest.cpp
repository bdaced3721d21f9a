// What the map of an arm accepts and refuses, and a plan from end to end.
#include "tests/maps/arm/Rig.h"

#include <gtest/gtest.h>

#include <functional>
#include <string>

namespace btt::test {
namespace {

TEST(ArmInput, RefusalsNameTheCause)
{
    const std::pair<const char *, std::function<void(Rig &)>> faults[] = {
        {"no variables", [](Rig &r) { r.lower.clear(); }},
        {"65 variables, but the most is 64", [](Rig &r) { r.lower = r.upper = State(65); }},
        {"limits of variable 0", [](Rig &r) { r.upper[0] = INFINITY; }},
        {"above its upper", [](Rig &r) { r.lower[0] = 5; }},
        {"513 links", [](Rig &r) { r.links.resize(513, btt_default_link()); }},
        {"65 joints", [](Rig &r) { r.links.resize(65, btt_link(r.links[0])); }},
        {"32769 spheres", [](Rig &r) { r.spheres.resize(32769); }},
        {"32769 obstacles", [](Rig &r) { r.obstacles.resize(32769); }},
        {"parents must come first", [](Rig &r) { r.links[0].parent = 0; }},
        {"position of link 0", [](Rig &r) { r.links[0].origin.position[1] = NAN; }},
        {"quaternion of link 0", [](Rig &r) { r.links[0].origin.rotation[3] = 0; }},
        {"axis of link 0", [](Rig &r) { r.links[0].axis[2] = 0; }},
        {"joint is fixed", [](Rig &r) { r.links[0].joint = BTT_JOINT_FIXED; }},
        // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange)
        {"no known kind", [](Rig &r) { r.links[0].joint = static_cast<btt_joint>(3); }},
        {"names variable 1, of 1", [](Rig &r) { r.links[0].variable = 1; }},
        {"cannot move", [](Rig &r) { r.links[0].variable = BTT_ARM_NONE; }},
        {"offset of link 0", [](Rig &r) { r.links[0].offset = NAN; }},
        {"times its limits", [](Rig &r) { r.links[0].multiplier = 1e9; }},
        {"btt_default_link", [](Rig &r) { r.links[0].reserved[3] = 1; }},
        {"sphere 0 names link 1", [](Rig &r) { r.spheres[0].link = 1; }},
        {"centre of sphere 0", [](Rig &r) { r.spheres[0].centre[0] = 1e10; }},
        {"radius of sphere 0", [](Rig &r) { r.spheres[0].radius = -1; }},
        {"pair 0 names link 2",
         [](Rig &r) {
             r.mayTouch.push_back({0, 2});
         }},
        {"pair 0 names link 3",
         [](Rig &r) {
             r.ignored.push_back({3, 0});
         }},
        {"pair 0 names obstacle 1",
         [](Rig &r) {
             r.ignored.push_back({0, 1});
         }},
        {"quaternion of obstacle 0", [](Rig &r) { r.obstacles[0].pose.rotation[0] = INFINITY; }},
        {"padding of obstacle 0", [](Rig &r) { r.obstacles[0].padding = -0.1; }},
        {"btt_default_obstacle", [](Rig &r) { r.obstacles[0].reserved[0] = 1; }},
    };
    for (const auto &[cause, spoil] : faults) {
        Rig rig = Rig::pointer(0.1);
        rig.addBall({2, 0, 0}, 0.1);
        spoil(rig);
        btt_error error{};
        EXPECT_FALSE(rig.map(&error)) << cause;
        EXPECT_EQ(error.code, BTT_ERROR_ARGUMENT);
        EXPECT_NE(std::string(error.message).find(cause), std::string::npos) << error.message;
    }
}

TEST(ArmInput, QueriesRefuseWhatIsNoArmOrNoState)
{
    EXPECT_FALSE(btt_robot_create(nullptr, nullptr));
    EXPECT_FALSE(btt_map_arm(nullptr, nullptr, nullptr));
    const double heights[] = {0, 0, 0, 0}, nan = NAN, beyond = 4.001;
    const ArmMap terrain(btt_map_terrain(heights, 2, 2, 0, 0, 1, nullptr), btt_map_destroy);
    const ArmMap arm = Rig::pointer(0.1).map();
    btt_gap gap;
    btt_pose pose;
    EXPECT_EQ(btt_arm_gaps(terrain.get(), heights, &gap, nullptr, nullptr), BTT_ERROR_ARGUMENT);
    EXPECT_EQ(btt_arm_gaps(arm.get(), &nan, &gap, nullptr, nullptr), BTT_ERROR_ARGUMENT);
    EXPECT_EQ(btt_arm_gaps(arm.get(), nullptr, &gap, nullptr, nullptr), BTT_ERROR_ARGUMENT);
    EXPECT_EQ(btt_robot_poses(nullptr, heights, &pose, nullptr), BTT_ERROR_ARGUMENT);
    const btt_problem problem = btt_map_problem(arm.get());
    EXPECT_FALSE(problem.state_valid(problem.user, &nan));
    EXPECT_FALSE(problem.edge_valid(problem.user, heights, &beyond));
}

TEST(ArmInput, OneRobotServesManyScenesAndNone)
{
    Rig rig = Rig::pointer(0.1);
    rig.addBall({2, 0, 0}, 0.25);
    const btt_robot_parts parts = rig.parts();
    const btt_scene scene = rig.scene();
    btt_robot *robot = btt_robot_create(&parts, nullptr);
    const ArmMap alone(btt_map_arm(robot, nullptr, nullptr), btt_map_destroy);
    const ArmMap near(btt_map_arm(robot, &scene, nullptr), btt_map_destroy);
    btt_robot_destroy(robot);
    const double state = 0;
    EXPECT_TRUE(btt_map_is_negated(near.get()));
    EXPECT_NEAR(btt_map_cost(near.get(), &state), -0.65, 1e-15);
    EXPECT_EQ(btt_map_cost(alone.get(), &state), -BTT_ARM_MAX_CLEARANCE);
    btt_gap world, self;
    ASSERT_EQ(btt_arm_gaps(alone.get(), &state, &world, &self, nullptr), BTT_OK);
    EXPECT_EQ(world.pair.link, BTT_ARM_NONE);
    EXPECT_EQ(self.pair.other, BTT_ARM_NONE);
}

TEST(ArmInput, TakesAsMuchAsItsLimitsSay)
{
    Dice dice(1);
    Rig rig;
    rig.lower = State(BTT_ARM_MAX_JOINTS, -0.02);
    rig.upper = State(BTT_ARM_MAX_JOINTS, 0.02);
    for (size_t i = 0; i < BTT_ARM_MAX_LINKS; ++i) {
        btt_link &link = rig.links.emplace_back(btt_default_link());
        link.parent = i - 1;
        link.origin.position[0] = 0.01;
        if (i % 8 == 0) {
            link.joint = BTT_JOINT_REVOLUTE;
            link.variable = i / 8;
        }
        for (size_t j = 0; j < BTT_ARM_MAX_SPHERES / BTT_ARM_MAX_LINKS; ++j)
            rig.spheres.push_back({i, {0, dice.real(-0.02, 0.02), dice.real(-0.02, 0.02)}, 0.002});
    }
    while (rig.obstacles.size() < BTT_ARM_MAX_OBSTACLES)
        rig.addBall({dice.real(0, 5), dice.real(-2, 2), dice.real(0.1, 2)}, 0.01);
    const ArmMap map = rig.map();
    ASSERT_TRUE(map);
    const btt_problem problem = btt_map_problem(map.get());
    const State from = dice.state(problem), to = dice.state(problem);
    btt_gap gap;
    ASSERT_EQ(btt_arm_gaps(map.get(), from.data(), &gap, nullptr, nullptr), BTT_OK);
    EXPECT_NEAR(btt_map_cost(map.get(), from.data()), -gap.distance, 1e-12);
    EXPECT_TRUE(problem.edge_valid(problem.user, from.data(), to.data()));
}

// A sphere on a telescopic arm must pass between two posts, whose faces are 0.4 apart.
TEST(ArmInput, PlansThroughTheMiddleOfAGap)
{
    Rig rig = Rig::pointer(0.05);
    rig.lower = {-1, -0.3};
    rig.upper = {1, 0.3};
    btt_link &slide = rig.links.emplace_back(btt_default_link());
    slide.parent = 0;
    slide.joint = BTT_JOINT_PRISMATIC;
    slide.variable = 1;
    slide.axis[0] = 1;
    slide.axis[2] = 0;
    rig.spheres[0].link = 1;
    rig.addBall({0.8, 0, 0}, 0.1);
    rig.addBall({1.4, 0, 0}, 0.1);
    const ArmMap map = rig.map();
    const btt_problem problem = btt_map_problem(map.get());
    const std::unique_ptr<btt_planner, decltype(&btt_destroy)> planner(
        btt_create(&problem, nullptr, nullptr), btt_destroy);
    const double start[] = {-1, -0.2}, goal[] = {1, -0.2};
    ASSERT_EQ(btt_add_start(planner.get(), start, nullptr), BTT_OK);
    ASSERT_EQ(btt_add_goal(planner.get(), goal, nullptr), BTT_OK);
    btt_run run = btt_default_run();
    run.evaluations = 200000;
    ASSERT_EQ(btt_solve(planner.get(), &run, nullptr), BTT_OK);
    EXPECT_NEAR(btt_get_result(planner.get())->cost, -0.15, 0.0015);
}

} // namespace
} // namespace btt::test
