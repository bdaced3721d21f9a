// What is read from each file, and what is refused. The robot is a ball of radius 0.1 that circles
// the z axis at a distance of 1, starting from the x axis.
#include "app/system/InputError.h"
#include "tests/app/arms/Folder.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <clocale>
#include <cmath>
#include <locale>

namespace btt::test {
namespace {

using testing::Contains;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr double pi = 3.14159265358979323846;

const std::string ball = "<sphere radius='0.1'/>";
const std::string limits = "<limit lower='-3' upper='3' effort='1' velocity='1'/>";

std::string collision(const std::string &shape = ball, const std::string &xyz = "1 0 0")
{
    return "<collision><origin xyz='" + xyz + "'/><geometry>" + shape + "</geometry></collision>";
}

std::string joint(const std::string &name, const std::string &type, const std::string &parent,
                  const std::string &child, const std::string &more = limits)
{
    return fmt::format("<joint name='{}' type='{}'><parent link='{}'/><child link='{}'/>"
                       "<axis xyz='0 0 1'/>{}</joint>\n",
                       name, type, parent, child, more);
}

std::string robot(const std::string &inArm = collision(), const std::string &more = "",
                  const std::string &swing = joint("swing", "revolute", "base", "arm"))
{
    return "<robot name='toy'>\n<link name='base'/>\n<link name='arm'>" + inArm + "</link>\n" +
           swing + more + "</robot>";
}

// A second ball, which slides up from 0.5 above the first.
std::string slider(const std::string &more = "")
{
    return "<link name='tip'>" + collision(ball, "1 0 0.5") + "</link>" +
           joint("lift", "prismatic", "arm", "tip", limits + more);
}

// The fields of an object that is a ball of radius 0.1.
std::string marble(const std::string &id, const std::string &position)
{
    return "id: " + id + ", primitives: [{type: sphere, dimensions: [0.1]}], " +
           "primitive_poses: [{position: [" + position + "]}]";
}

std::string world(const std::string &objects)
{
    return "world: {collision_objects: [" + objects + "]}\n";
}

const std::string post = world("{" + marble("post", "2, 0, 0") + "}");
const std::string startState = "start_state: {joint_state: {name: [swing], position: [0]}}\n";
const std::string goalState =
    "goal_constraints: [{joint_constraints: [{joint_name: swing, position: 1}]}]\n";

// An OBJ file's cube about the origin. It faces inwards if `half` is negative.
std::string cube(double half, int faces = 6)
{
    std::string text;
    for (int i = 0; i < 8; ++i)
        text += fmt::format("v {} {} {}\n", i & 1 ? half : -half, i & 2 ? half : -half,
                            i & 4 ? half : -half);
    const char *sides[] = {"-8 -6 -5 -7", "-4 -3 -1 -2", "-8 -7 -3 -4",
                           "-6 -2 -1 -5", "-8 -4 -2 -6", "-7 -5 -1 -3"};
    for (int i = 0; i < faces; ++i)
        text += fmt::format("f {}\n", sides[i]);
    return text;
}

std::string repeated(const std::string &text, int times)
{
    std::string all;
    for (int i = 0; i < times; ++i)
        all += fmt::format(fmt::runtime(text), i, i + 1);
    return all;
}

class ArmFiles : public testing::Test, public Folder {
protected:
    ArmFiles()
    {
        give("urdf", robot());
        give("scene", post);
        give("request", startState + goalState);
    }

    app::Arm load() const { return app::loadArm(config); }

    app::Encounter atStart() const
    {
        const app::Arm arm = load();
        app::Encounter met = arm.nearest(arm.start.data());
        if (!met.touches() && !met.link.empty()) {
            EXPECT_NEAR(-btt_map_cost(arm.map.get(), arm.start.data()), met.distance, rounding);
        }
        return met;
    }

    double clearanceIn(const std::string &scene)
    {
        give("scene", scene);
        return atStart().distance;
    }

    void dropRequest(const std::string &start, const std::string &goal)
    {
        config.problem = {};
        set("urdf", "urdf");
        set("scene", "scene");
        set("start", start);
        set("goal", goal);
    }

    std::string refusal() const
    {
        try {
            load();
        } catch (const app::InputError &error) {
            return error.what();
        }
        return "(accepted)";
    }

    using Refusals = std::vector<std::pair<std::string, std::string>>;

    void expectRefusals(const std::string &key, const Refusals &refusals)
    {
        for (const auto &[text, cause] : refusals) {
            give(key, text);
            testing::internal::CaptureStderr();
            const std::string message = refusal();
            EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
            EXPECT_THAT(message, HasSubstr(cause));
            EXPECT_THAT(message, HasSubstr((path / key).string()));
        }
    }
};

TEST_F(ArmFiles, BecomeOneValue)
{
    const app::Arm arm = load();
    EXPECT_EQ(arm.robot, "toy");
    EXPECT_THAT(arm.joints, ElementsAre("swing"));
    EXPECT_THAT(arm.start, ElementsAre(0));
    EXPECT_THAT(arm.goals, ElementsAre(ElementsAre(1)));
    EXPECT_THAT(arm.notices, IsEmpty());
    EXPECT_THAT(arm.files, ElementsAre(path / "urdf", path / "scene", path / "request"));
    EXPECT_EQ(atStart().words(), "arm is 800 mm from post");

    const app::Body body = arm.bodies(arm.goal.data()).at(0);
    EXPECT_TRUE(body.moves);
    EXPECT_NEAR(body.solids.at(0).placement.position[1], std::sin(1), 1e-12);
    EXPECT_EQ(arm.obstacles().at(0).name, "post");
}

TEST_F(ArmFiles, NeedNoStartOrGoalToBeAskedAbout)
{
    config.problem = {};
    give("urdf", robot(collision(), slider()));
    const app::Arm arm = app::loadArmAnywhere(config);
    EXPECT_THAT(arm.joints, ElementsAre("swing", "lift"));
    EXPECT_THAT(arm.slides, ElementsAre(false, true));
    EXPECT_THAT(arm.start, IsEmpty());
    EXPECT_EQ(arm.nearest(std::array{0.0, 0.0}.data()).words(), "there is no obstacle");
    EXPECT_EQ(arm.nearest(std::array{0.0, -0.4}.data()).words(), "arm touches tip");
    EXPECT_THAT(refusal(), HasSubstr("needs 'request', or 'start' and 'goal'"));
}

TEST_F(ArmFiles, TakeEndsFromTheConfiguration)
{
    give("urdf", robot(collision(), slider()));
    dropRequest("0.5, 0.25", "[1 2]");
    set("joints", "lift, swing");
    EXPECT_THAT(load().joints, ElementsAre("lift", "swing"));
    EXPECT_THAT(load().start, ElementsAre(0.5, 0.25));
    set("start", "0,5 0,25");
    EXPECT_THAT(refusal(), HasSubstr("start has 4 values, but there are 2 joints: lift swing"));
    set("joints", "swign");
    EXPECT_THAT(refusal(), HasSubstr("the nearest known is 'swing'"));

    dropRequest("up", "1 1");
    give("srdf",
         "<robot name='toy'><group name='a'><chain base_link='base' tip_link='arm'/></group>"
         "<group name='all'><link name='tip'/><group name='a'/><group name='all'/></group>"
         "<group_state name='up' group='all'><joint name='lift' value='2'/>"
         "<joint name='swing' value='-1'/></group_state></robot>");
    set("group", "all");
    EXPECT_THAT(load().start, ElementsAre(-1, 2));
    set("group", "a");
    set("goal", "1");
    EXPECT_THAT(load().joints, ElementsAre("swing"));
    EXPECT_THAT(load().notices, ElementsAre(HasSubstr("no value is given for 'lift'")));
}

TEST_F(ArmFiles, HoldOtherJointsWhereTheStartOrElseTheSceneHasThem)
{
    give("urdf", robot("", slider()));
    const std::string lamp = world("{" + marble("lamp", "1, 0, 2") + "}") +
                             "robot_state: {joint_state: {name: [swing, lift], position: [0, 1]}}";
    EXPECT_NEAR(clearanceIn(lamp), 0.3, rounding);
    give("request",
         goalState + "start_state: {is_diff: true, joint_state: {name: [lift], position: [0.5]}}");
    EXPECT_NEAR(clearanceIn(lamp), 0.8, rounding);
}

TEST_F(ArmFiles, LetAnEndPassALimitOnlyByRounding)
{
    dropRequest("0", "3.000003");
    const app::Arm arm = load();
    const btt_problem map = btt_map_problem(arm.map.get());
    EXPECT_THAT(arm.goal, ElementsAre(3.000003));
    EXPECT_TRUE(map.state_valid(map.user, arm.goal.data()));
    set("goal", "90");
    EXPECT_THAT(refusal(), HasSubstr("joint 'swing' at 90, outside its limits of -3 to 3 radians"));
}

TEST_F(ArmFiles, KeepWithinSoftLimits)
{
    give("urdf", robot(collision(), "",
                       joint("swing", "revolute", "base", "arm",
                             limits + "<safety_controller soft_lower_limit='-2' "
                                      "soft_upper_limit='0.5'/>")));
    const app::Arm arm = load();
    EXPECT_EQ(btt_map_problem(arm.map.get()).lower[0], -2);
    EXPECT_EQ(btt_map_problem(arm.map.get()).upper[0], 1);
    EXPECT_THAT(arm.notices, ElementsAre(HasSubstr("past the soft limit")));
}

TEST_F(ArmFiles, UnwrapAContinuousJoint)
{
    const std::string wheel = joint("swing", "continuous", "base", "arm", "");
    give("urdf", robot(collision(), "", wheel));
    dropRequest("3", "-3");
    EXPECT_THAT(load().goals,
                ElementsAre(ElementsAre(DoubleNear(2 * pi - 3, 1e-12)), ElementsAre(-3)));

    // A turn now lifts the tip, so it changes the pose.
    give("urdf", robot(collision(), slider("<mimic joint='swing' multiplier='0.01'/>"), wheel));
    EXPECT_THAT(load().goals, ElementsAre(ElementsAre(-3)));
}

TEST_F(ArmFiles, FindMeshesAsRosDoes)
{
    const auto meshAt = [&](const std::string &address) {
        give("urdf",
             robot("<visual><geometry><mesh filename='package://gone/a.dae'/></geometry>"
                   "</visual>" +
                   collision("<mesh filename='" + address + "' scale='0.002 1e-3 1e-3'/>")));
    };
    write("ws/src/repo/folder/package.xml", "<package><name> parts </name></package>");
    write("ws/src/repo/folder/cube.obj", cube(100));
    write("install/share/built/cube.obj", cube(100));
    for (const std::string &address : {"file://" + (path / "install/share/built/cube.obj").string(),
                                       std::string("install/share/built/cube.obj"),
                                       std::string("package://install/share/built/cube.obj")}) {
        meshAt(address);
        EXPECT_NEAR(atStart().distance, 0.7, rounding) << address;
    }

    meshAt("package://built/cube.obj");
    EXPECT_THAT(refusal(),
                HasSubstr("set 'packages' in [problem] to the folder that holds 'built'"));
    setenv("AMENT_PREFIX_PATH", fmt::format("{0}/none:{0}/install", path.c_str()).c_str(), 1);
    EXPECT_THAT(load().files, Contains(path / "install/share/built/cube.obj"));
    unsetenv("AMENT_PREFIX_PATH");

    meshAt("package://parts/cube.obj");
    setenv("ROS_PACKAGE_PATH", (path / "ws").c_str(), 1);
    EXPECT_NEAR(atStart().distance, 0.7, rounding);
    unsetenv("ROS_PACKAGE_PATH");
    set("packages", "install:ws");
    EXPECT_NEAR(atStart().distance, 0.7, rounding);
}

TEST_F(ArmFiles, KeepColladasAxesAndApplyItsUnit)
{
    write("flag.dae", R"(<?xml version="1.0"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><unit meter="0.01"/><up_axis>Z_UP</up_axis></asset>
<library_geometries><geometry id="g"><mesh><source id="s">
<float_array id="a" count="9">0 0 50 10 0 0 0 10 0</float_array><technique_common>
<accessor source="#a" count="3" stride="3"><param name="X" type="float"/>
<param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
<triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
</mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="w"><node>
<instance_geometry url="#g"/></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#w"/></scene></COLLADA>)");
    give("urdf", robot(collision("<mesh filename='flag.dae'/>")));
    EXPECT_NEAR(clearanceIn(world("{" + marble("lamp", "1, 0, 1") + "}")), 0.4, rounding);
}

TEST_F(ArmFiles, TakeAClosedMeshAsSolid)
{
    const std::string room =
        world("{id: room, meshes: [{resource: room.obj}], mesh_poses: [{position: [1, 0, 0]}]}");
    for (const auto &[mesh, clearance] : {std::pair(cube(0.5), 0.0),
                                          {cube(-0.5), 0},
                                          {cube(0.5, 5), 0.4},
                                          {cube(0.6) + cube(-0.5), 0.4},
                                          {cube(0.6) + cube(0.5), 0}}) {
        write("room.obj", mesh);
        EXPECT_NEAR(clearanceIn(room), clearance, rounding) << mesh;
    }
    write("link.obj", cube(1.5));
    give("urdf", robot(collision("<mesh filename='link.obj'/>")));
    give("scene", post);
    EXPECT_EQ(atStart().words(), "arm touches post");
}

TEST_F(ArmFiles, HavePlanesConesAndInlineMeshes)
{
    EXPECT_NEAR(clearanceIn(world("{id: wall, planes: [{coef: [-3, 0, -4, 13]}], "
                                  "plane_poses: [{position: [40, 500, -30]}]}")),
                1.9, rounding);
    EXPECT_NEAR(clearanceIn(world("{id: cone, primitives: [{type: 4, dimensions: [1, 3]}], "
                                  "primitive_poses: [{position: [1, 0, -1]}]}")),
                0.4, rounding);
    EXPECT_NEAR(clearanceIn(world("{id: sail, pose: {position: [2, 0, 0]}, meshes: [{vertices: "
                                  "[[0, -1, -1], {x: 0, y: 1, z: -1}, [0, 0, 1]], "
                                  "triangles: [{vertex_indices: [0, 1, 2]}]}]}")),
                0.9, rounding);
}

TEST_F(ArmFiles, PlaceObjectsInTheirFrames)
{
    const auto in = [](const std::string &frame) {
        return "{header: {frame_id: " + frame + "}, " + marble("it", "1, 0, 1") + "}";
    };
    const std::string shift = ", transform: {translation: [0, 0, 1]}}]\n";
    EXPECT_NEAR(clearanceIn(world(in("/world"))), 0.8, rounding);
    EXPECT_NEAR(clearanceIn("fixed_frame_transforms: [{header: {frame_id: shelf}, "
                            "child_frame_id: world" +
                            shift + world(in("shelf"))),
                1.8, rounding);
    EXPECT_NEAR(clearanceIn("fixed_frame_transforms: [{header: {frame_id: world}, "
                            "child_frame_id: shelf" +
                            shift + world(in("shelf"))),
                1.8, rounding);
    EXPECT_NEAR(clearanceIn(world("{pose: {position: [0, 0, 2]}, " + marble("tray", "9, 9, 9") +
                                  "}, " + in("tray"))),
                2.8, rounding);
    EXPECT_NEAR(clearanceIn(world(in("arm")) + "robot_state: {joint_state: {name: [swing], "
                                               "position: [1.5707963268]}}"),
                std::sqrt(3) - 0.2, rounding);
}

TEST_F(ArmFiles, ApplyOperationsInOrder)
{
    const std::string first = "{" + marble("a", "2, 0, 0") + "}, ";
    const std::string far = marble("a", "3, 0, 0");
    EXPECT_NEAR(clearanceIn(world(first + "{operation: \"\\0\", " + far + "}")), 1.8, rounding);
    EXPECT_THAT(load().notices, ElementsAre(HasSubstr("'a' replaces the earlier")));
    EXPECT_NEAR(clearanceIn(world(first + "{operation: 2, " + far + "}")), 0.8, rounding);
    EXPECT_EQ(load().obstacles().at(0).solids.size(), 2U);
    EXPECT_NEAR(clearanceIn(world(first + "{id: a, operation: MOVE, pose: {position: [3, 0, 0]}}")),
                3.8, rounding);
    give("scene", world(first + "{id: a, operation: !!binary AQ==}"));
    EXPECT_THAT(load().obstacles(), IsEmpty());
    EXPECT_THAT(load().notices, ElementsAre(HasSubstr("'a' is removed")));
}

TEST_F(ArmFiles, LetTheRobotHoldThings)
{
    const auto holding = [&](const std::string &attached) {
        give("request", goalState +
                            "start_state: {joint_state: {name: [swing, lift], position: "
                            "[0, 0]}, attached_collision_objects: [" +
                            attached + "]}");
    };
    holding("{link_name: arm, object: {" + marble("cup", "1.5, 0, 0") + "}}");
    EXPECT_EQ(atStart().words(), "cup is 300 mm from post");

    holding("{link_name: arm, object: {id: post}}");
    const app::Arm arm = load();
    EXPECT_THAT(arm.obstacles(), IsEmpty());
    EXPECT_NEAR(arm.bodies(arm.goal.data()).back().solids[0].placement.position[1], 2 * std::sin(1),
                1e-12);

    give("urdf", robot(collision(), slider()));
    set("joints", "swing lift");
    set("goal", "1 0");
    holding("{link_name: arm, object: {" + marble("cup", "1, 0, 0.4") + "}}");
    EXPECT_EQ(atStart().words(), "cup touches tip");
    holding("{link_name: arm, touch_links: [tip], object: {" + marble("cup", "1, 0, 0.4") + "}}");
    EXPECT_FALSE(atStart().touches());
}

TEST_F(ArmFiles, SayWhatMayTouch)
{
    const std::string matrix = post + "allowed_collision_matrix: {default_entry_names: [post], "
                                      "default_entry_values: [true]";
    give("scene", matrix + "}");
    EXPECT_EQ(atStart().link, "");
    EXPECT_THAT(load().notices, ElementsAre(HasSubstr("lets the robot touch 'post'")));
    EXPECT_NEAR(clearanceIn(matrix + ", entry_names: [arm, post], entry_values: [{enabled: "
                                     "[false, false]}, {enabled: [false, false]}]}"),
                0.8, rounding);

    give("urdf", robot(collision(), slider()));
    dropRequest("0 -0.5", "1 0");
    EXPECT_THAT(load().notices, Contains(HasSubstr("<disable_collisions>")));
    const std::string anyPair = "<robot name='toy'><disable_default_collisions link='tip'/>";
    give("srdf", anyPair + "</robot>");
    EXPECT_FALSE(atStart().touches());
    give("srdf", anyPair + "<enable_collisions link1='tip' link2='arm'/></robot>");
    EXPECT_TRUE(atStart().isSelf);
}

TEST_F(ArmFiles, KeepALinksShapesWhateverElseIsWrongWithIt)
{
    give("urdf", robot("<inertial><mass value='heavy'/></inertial><visual/><paint/>" +
                           collision("<sphere radius=' 0.1 '/>", "1\t0\n0"),
                       "<link name='hat'><visual/></link>" + joint("pin", "fixed", "arm", "hat")));
    EXPECT_NEAR(atStart().distance, 0.8, rounding);
    EXPECT_THAT(load().notices, ElementsAre(HasSubstr("urdf:3: <paint> is not read"),
                                            HasSubstr("nothing is kept clear of 'hat'")));
}

TEST_F(ArmFiles, ReadTheSameWithDecimalCommas)
{
#ifdef BTT_LOCALE_DIR
    setenv("LOCPATH", BTT_LOCALE_DIR, 1);
#endif
    write("cube.obj", cube(0.25));
    give("urdf", robot(collision("<mesh filename='cube.obj' scale='0.5 0.5 0.5'/>", "1.25 0 0")));
    if (!std::setlocale(LC_ALL, "de_DE") && !std::setlocale(LC_ALL, "de_DE.UTF-8"))
        GTEST_SKIP() << "no locale with decimal commas is installed";
    const std::locale before = std::locale::global(std::locale(std::setlocale(LC_ALL, nullptr)));
    const std::string words = atStart().words();
    std::locale::global(before);
    EXPECT_EQ(words, "arm is 525 mm from post");
}

TEST_F(ArmFiles, RefuseABadUrdf)
{
    const auto shaped = [](const std::string &shape) {
        return robot(collision() + collision(shape));
    };
    const auto with = [](const std::string &more) { return robot(collision(), more); };
    const std::string spare = "<link name='a'/><link name='b'/>";
    expectRefusals(
        "urdf",
        {{"<robot name='a'><link>", "not well-formed XML"},
         {"<sdf/>", "expected <robot>, not <sdf>"},
         {with("<xacro:include filename='a'/>"), "expand the file first, with 'xacro "},
         {shaped("<sphere radius='${r}'/>"), "'${r}' is xacro"},
         {shaped("<sphere radius='0,1'/>"), "urdf:3: radius must be a finite number"},
         {shaped("<sphere radius='-1'/>"), "negative size"},
         {shaped("<box size='1 1'/>"), "size must be three numbers"},
         {shaped("<cylinder radius='1'/>"), "<cylinder> needs 'length'"},
         {shaped("<capsule radius='1' length='1'/>"), "<capsule> is no shape"},
         {shaped(ball + ball), "one shape, not 2"},
         {shaped("<mesh filename='gone.stl'/>"), "cannot find the mesh"},
         {shaped("<mesh filename='a.stl' scale='1 0 1'/>"), "a scale of 0"},
         {shaped("<mesh filename='a.stl' size='1 2 1'/>"), "unknown attribute 'size'"},
         {shaped("<mesh filename='ftp://a.stl'/>"), "cannot fetch"},
         {robot("<collision/>"), "<collision> needs a <geometry>"},
         {robot("<collision><origin/><origin/><geometry/></collision>"), "a second <origin>"},
         {robot("<colision><geometry/></colision>"), "the nearest known is 'collision'"},
         {robot(""), "no link that moves has a <collision>"},
         {with("<link name='arm'/>"), "not unique"},
         {with(spare), "root link"},
         {with(joint("again", "fixed", "base", "arm")), "the child of two joints"},
         {with(spare + joint("ab", "fixed", "a", "b") + joint("ba", "fixed", "b", "a")), "a loop"},
         {with(slider("<mimic joint='lift'/>")), "mimics itself"},
         {with(slider("<mimic joint='gone'/>")), "unknown joint 'gone'"},
         {robot(collision(), "", joint("swing", "revolute", "base", "arm", "")), "limits"},
         {robot(collision(), "", joint("swing", "revolute", "base", "arm", "<limit lower='1'/>")),
          "lower limit above its upper"},
         {with(repeated("<link name='l{0}'/>", 600)), "more than 512 links"},
         {robot(repeated(collision(), 33000)), "more than 32768 spheres"},
         {with(repeated("<a>", 40) + repeated("</a>", 40)), "nested more than 32 deep"},
         {with(repeated("<a>", 100000)), "nested more than 32 deep"}});
}

TEST_F(ArmFiles, RefuseABadScene)
{
    const auto shaped = [](const std::string &shape) {
        return world("{id: a, primitives: [" + shape + "], primitive_poses: [{}]}");
    };
    expectRefusals(
        "scene",
        {{"world: {octomap: {octomap: {data: [1]}}}", "an octomap is not supported"},
         {"link_scale: [{link_name: arm, scale: 1.1}]", "link_scale is not supported"},
         {"link_padding: [{link_name: arm, padding: -1}]", "must not be negative"},
         {"link_padding: [{link_name: ram, padding: 1}]", "unknown link 'ram'"},
         {post + "is_diff: true", "scene:2: is_diff says"},
         {"world: {colision_objects: [a]}", "the nearest known is 'collision_objects'"},
         {"world: [a]", "world must be a map"},
         {post + post, "scene:2: 'world' is given twice"},
         {post + "---\n" + post, "a second document"},
         {goalState, "this is a request"},
         {"just words", "not a message"},
         {"a: [1, 2", "not YAML"},
         {"world:\n\tcollision_objects:\n\t- id: a\n", "is indented with a tab"},
         {"name:\u00A0a\nworld: {}\n", "line 1 has a no-break space"},
         {post + "...\n,", "not YAML"},
         {world("{id: a}"), "'a' has no shape"},
         {world("{id: a, operation: 3}"), "'a' has no shape"},
         {world("{header: {frame_id: camera}, " + marble("a", "0, 0, 0") + "}"), "frame 'camera'"},
         {world("{" + marble("a", "0,5, 0, 0") + "}"), "position must be [x, y, z], but has 4"},
         {world("{" + marble("a", ".nan, 0, 0") + "}"), "must be a finite number"},
         {world("{" + marble("a", "1e30, 0, 0") + "}"), "must be within"},
         {world("{id: a, primitives: [{type: 2, dimensions: [1]}]}"), "primitive_poses has 0"},
         {shaped("{type: cylinder, dimensions: [1]}"), "must be [height, radius]"},
         {shaped("{type: prism}"), "a prism is not supported"},
         {shaped("{type: torus}"), "not 'torus'"},
         {world("{id: a, meshes: [{vertices: [[0, 0, 0]], triangles: [[0, 0, 1]]}], pose: {}}"),
          "names vertex 1, of 1"},
         {"allowed_collision_matrix: {entry_names: [a, b], entry_values: [[no, yes], [no, no]]}",
          "both allows and forbids"},
         {world(repeated("{{id: o{0}}},", 5000)), "more than 4096"},
         {"a: " + std::string(40, '[') + std::string(40, ']'), "nested more than 32 deep"},
         {"a: " + std::string(1000000, '['), "nested more than 32 deep"},
         {"a: &a [*a]", "an alias stands inside"},
         {"a0: &a0 [x]\n" + repeated("a{1}: &a{1} [*a{0}, *a{0}, *a{0}, *a{0}]\n", 20),
          "with aliases expanded"}});
}

TEST_F(ArmFiles, RefuseABadRequest)
{
    give("urdf", robot(collision(), slider("<mimic joint='swing' multiplier='0.1'/>")));
    const auto goal = [](const std::string &joints) {
        return startState + "goal_constraints: [{joint_constraints: [" + joints + "]}]";
    };
    const std::string both = startState + goalState, swing = "{joint_name: swing, position: 1}, ";
    expectRefusals(
        "request",
        {{startState + "goal_constraints: [{position_constraints: [{link_name: arm}]}]",
          "solve its inverse kinematics first"},
         {both + "path_constraints: {orientation_constraints: [{link_name: arm}]}",
          "request:3: path_constraints are not supported"},
         {both + "path_constraints: {joint_constraints: [{joint_name: swing}]}",
          "path_constraints"},
         {both + "trajectory_constraints: {constraints: [{name: a}]}", "trajectory_constraints"},
         {both + "path_constraint: {name: a}", "unknown key 'path_constraint'"},
         {post, "this is a scene"},
         {startState, "no goal_constraints"},
         {goalState, "start_state has no value for joint 'swing'"},
         {goalState + "start_state: {joint_state: {name: [swing], position: [0, 1]}}",
          "position has 2 entries, but name has 1"},
         {goal("{joint_name: swing}"), "position is missing"},
         {goal(swing + swing), "given twice"},
         {goal(swing + "{joint_name: lift, position: 0.5}"), "mimics 'swing'"}});

    give("request",
         goal(swing + "{joint_name: lift, position: 0.1}") +
             "\npath_constraints: {name: '', joint_constraints: []}\n"
             "workspace_parameters: {min_corner: [0, 0, 0], max_corner: [2, 2, 2]}\n---\n");
    EXPECT_THAT(load().notices, ElementsAre(HasSubstr("workspace_parameters bound only")));
}

} // namespace
} // namespace btt::test
