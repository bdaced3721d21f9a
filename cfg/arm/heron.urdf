<?xml version="1.0"?>
<!-- An arm of seven joints with a gripper, in spheres. It stands upright at zero, 1.4 m tall. -->
<robot name="heron">
  <link name="base">
    <collision><origin xyz="0 0 0.02"/><geometry><sphere radius="0.105"/></geometry></collision>
    <collision><origin xyz="0 0 0.11"/><geometry><sphere radius="0.075"/></geometry></collision>
  </link>
  <joint name="waist" type="revolute">
    <parent link="base"/><child link="turret"/><origin xyz="0 0 0.16"/><axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="100" velocity="2"/>
  </joint>
  <link name="turret">
    <collision><origin xyz="0 0 0.04"/><geometry><sphere radius="0.07"/></geometry></collision>
    <collision><origin xyz="0 0 0.08"/><geometry><sphere radius="0.07"/></geometry></collision>
    <collision><origin xyz="0 0 0.12"/><geometry><sphere radius="0.07"/></geometry></collision>
  </link>
  <joint name="shoulder" type="revolute">
    <parent link="turret"/><child link="upper_arm"/><origin xyz="0 0 0.2"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="2" effort="100" velocity="2"/>
  </joint>
  <link name="upper_arm">
    <collision><origin xyz="0 0 0"/><geometry><sphere radius="0.085"/></geometry></collision>
    <collision><origin xyz="0 0 0.07"/><geometry><sphere radius="0.058"/></geometry></collision>
    <collision><origin xyz="0 0 0.11"/><geometry><sphere radius="0.058"/></geometry></collision>
    <collision><origin xyz="0 0 0.15"/><geometry><sphere radius="0.058"/></geometry></collision>
    <collision><origin xyz="0 0 0.19"/><geometry><sphere radius="0.058"/></geometry></collision>
  </link>
  <joint name="upper_roll" type="revolute">
    <parent link="upper_arm"/><child link="upper_tube"/><origin xyz="0 0 0.2"/><axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="100" velocity="2"/>
  </joint>
  <link name="upper_tube">
    <collision><origin xyz="0 0 0.03"/><geometry><sphere radius="0.054"/></geometry></collision>
    <collision><origin xyz="0 0 0.07"/><geometry><sphere radius="0.054"/></geometry></collision>
    <collision><origin xyz="0 0 0.11"/><geometry><sphere radius="0.054"/></geometry></collision>
    <collision><origin xyz="0 0 0.15"/><geometry><sphere radius="0.054"/></geometry></collision>
  </link>
  <joint name="elbow" type="revolute">
    <parent link="upper_tube"/><child link="forearm"/><origin xyz="0 0 0.22"/><axis xyz="0 1 0"/>
    <limit lower="-2.4" upper="2.4" effort="100" velocity="2"/>
  </joint>
  <link name="forearm">
    <collision><origin xyz="0 0 0"/><geometry><sphere radius="0.068"/></geometry></collision>
    <collision><origin xyz="0 0 0.06"/><geometry><sphere radius="0.047"/></geometry></collision>
    <collision><origin xyz="0 0 0.095"/><geometry><sphere radius="0.047"/></geometry></collision>
    <collision><origin xyz="0 0 0.13"/><geometry><sphere radius="0.047"/></geometry></collision>
    <collision><origin xyz="0 0 0.165"/><geometry><sphere radius="0.047"/></geometry></collision>
  </link>
  <joint name="forearm_roll" type="revolute">
    <parent link="forearm"/><child link="fore_tube"/><origin xyz="0 0 0.18"/><axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="100" velocity="2"/>
  </joint>
  <link name="fore_tube">
    <collision><origin xyz="0 0 0.02"/><geometry><sphere radius="0.038"/></geometry></collision>
    <collision><origin xyz="0 0 0.05"/><geometry><sphere radius="0.038"/></geometry></collision>
    <collision><origin xyz="0 0 0.08"/><geometry><sphere radius="0.038"/></geometry></collision>
    <collision><origin xyz="0 0 0.11"/><geometry><sphere radius="0.038"/></geometry></collision>
    <collision><origin xyz="0 0 0.14"/><geometry><sphere radius="0.038"/></geometry></collision>
    <collision><origin xyz="0 0 0.17"/><geometry><sphere radius="0.038"/></geometry></collision>
  </link>
  <joint name="wrist_bend" type="revolute">
    <parent link="fore_tube"/><child link="wrist"/><origin xyz="0 0 0.22"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="2" effort="100" velocity="2"/>
  </joint>
  <link name="wrist">
    <collision><origin xyz="0 0 0"/><geometry><sphere radius="0.043"/></geometry></collision>
    <collision><origin xyz="0 0 0.045"/><geometry><sphere radius="0.034"/></geometry></collision>
  </link>
  <joint name="hand_roll" type="revolute">
    <parent link="wrist"/><child link="hand"/><origin xyz="0 0 0.07"/><axis xyz="0 0 1"/>
    <limit lower="-3" upper="3" effort="100" velocity="2"/>
  </joint>
  <link name="hand">
    <collision><origin xyz="0 0 0.01"/><geometry><sphere radius="0.032"/></geometry></collision>
    <collision><origin xyz="0 -0.066 0.045"/><geometry><sphere radius="0.024"/></geometry></collision>
    <collision><origin xyz="0 -0.044 0.045"/><geometry><sphere radius="0.024"/></geometry></collision>
    <collision><origin xyz="0 -0.022 0.045"/><geometry><sphere radius="0.024"/></geometry></collision>
    <collision><origin xyz="0 0 0.045"/><geometry><sphere radius="0.024"/></geometry></collision>
    <collision><origin xyz="0 0.022 0.045"/><geometry><sphere radius="0.024"/></geometry></collision>
    <collision><origin xyz="0 0.044 0.045"/><geometry><sphere radius="0.024"/></geometry></collision>
    <collision><origin xyz="0 0.066 0.045"/><geometry><sphere radius="0.024"/></geometry></collision>
  </link>
  <joint name="grip" type="prismatic">
    <parent link="hand"/><child link="left_finger"/><origin xyz="0 0.011 0.065"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="0.06" effort="100" velocity="0.1"/>
  </joint>
  <link name="left_finger">
    <collision><origin xyz="0 0 0.008"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.024"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.04"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.056"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.072"/><geometry><sphere radius="0.011"/></geometry></collision>
  </link>
  <joint name="grip_mirror" type="prismatic">
    <parent link="hand"/><child link="right_finger"/><origin xyz="0 -0.011 0.065"/><axis xyz="0 -1 0"/>
    <limit lower="0" upper="0.06" effort="100" velocity="0.1"/><mimic joint="grip"/>
  </joint>
  <link name="right_finger">
    <collision><origin xyz="0 0 0.008"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.024"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.04"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.056"/><geometry><sphere radius="0.011"/></geometry></collision>
    <collision><origin xyz="0 0 0.072"/><geometry><sphere radius="0.011"/></geometry></collision>
  </link>
</robot>
