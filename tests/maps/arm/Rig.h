// A robot in a scene, and an oracle for it: every pair in turn, in double precision, by
// quaternions.
#pragma once

#include "tests/maps/Dice.h"

#include <btt/arm.h>

#include <array>
#include <memory>
#include <vector>

namespace btt::test {

using Xyz = std::array<double, 3>;
using ArmMap = std::unique_ptr<btt_map, decltype(&btt_map_destroy)>;

Xyz placed(const btt_pose &pose, const double *point);
double apart(const Xyz &a, const Xyz &b);
double distanceTo(const btt_obstacle &obstacle, const Xyz &point);

struct Rig {
    State lower, upper;
    std::vector<btt_link> links;
    std::vector<btt_sphere> spheres;
    std::vector<btt_pair> mayTouch, ignored;
    std::vector<btt_obstacle> obstacles;

    // A tree with every kind of joint and obstacle. One in four stands far from the origin.
    static Rig random(Dice &dice, size_t spheresOnALink = 4, size_t obstacleCount = 8);

    // One sphere on an arm of length 1, which turns about z.
    static Rig pointer(double radius);
    void addBall(const Xyz &centre, double radius);

    btt_robot_parts parts() const;
    btt_scene scene() const;
    ArmMap map(btt_error *error = nullptr) const;

    std::vector<btt_pose> poses(const State &state) const;
    std::vector<Xyz> centres(const State &state) const;
    size_t movedBy(size_t link) const; // the nearest link at or above this one whose joint moves
    btt_gap world(const State &state) const;
    btt_gap self(const State &state) const;
    double room(const State &state) const; // the lesser of those two distances
};

} // namespace btt::test
