# A moveit_msgs/MotionPlanRequest: from the jar to the can.
group_name: arm
start_state:
  joint_state:
    name: [waist, shoulder, upper_roll, elbow, forearm_roll, wrist_bend, hand_roll]
    position: [-0.44, 0.87, 0.06, 1.6, -0.5, -0.94, 0.26]
goal_constraints:
  - joint_constraints:
      - {joint_name: waist, position: 0.81}
      - {joint_name: shoulder, position: 0.53}
      - {joint_name: upper_roll, position: -0.69}
      - {joint_name: elbow, position: 1.36}
      - {joint_name: forearm_roll, position: 0.84}
      - {joint_name: wrist_bend, position: -0.24}
      - {joint_name: hand_roll, position: -0.49}
