<?xml version="1.0"?>
<!-- The arm of heron.urdf in cylinders and boxes. -->
<robot name="heron">
  <link name="base">
    <collision><origin xyz="0 0 0.075"/><geometry><cylinder radius="0.09" length="0.15"/></geometry></collision>
  </link>
  <joint name="waist" type="revolute">
    <parent link="base"/><child link="turret"/><origin xyz="0 0 0.16"/><axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="100" velocity="2"/>
  </joint>
  <link name="turret">
    <collision><origin xyz="0 0 0.07"/><geometry><cylinder radius="0.07" length="0.14"/></geometry></collision>
  </link>
  <joint name="shoulder" type="revolute">
    <parent link="turret"/><child link="upper_arm"/><origin xyz="0 0 0.2"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="2" effort="100" velocity="2"/>
  </joint>
  <link name="upper_arm">
    <collision><origin xyz="0 0 0" rpy="1.5708 0 0"/><geometry><cylinder radius="0.075" length="0.15"/></geometry></collision>
    <collision><origin xyz="0 0 0.1"/><geometry><cylinder radius="0.055" length="0.2"/></geometry></collision>
  </link>
  <joint name="upper_roll" type="revolute">
    <parent link="upper_arm"/><child link="upper_tube"/><origin xyz="0 0 0.2"/><axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="100" velocity="2"/>
  </joint>
  <link name="upper_tube">
    <collision><origin xyz="0 0 0.1"/><geometry><cylinder radius="0.05" length="0.2"/></geometry></collision>
  </link>
  <joint name="elbow" type="revolute">
    <parent link="upper_tube"/><child link="forearm"/><origin xyz="0 0 0.22"/><axis xyz="0 1 0"/>
    <limit lower="-2.4" upper="2.4" effort="100" velocity="2"/>
  </joint>
  <link name="forearm">
    <collision><origin xyz="0 0 0" rpy="1.5708 0 0"/><geometry><cylinder radius="0.06" length="0.12"/></geometry></collision>
    <collision><origin xyz="0 0 0.09"/><geometry><cylinder radius="0.045" length="0.18"/></geometry></collision>
  </link>
  <joint name="forearm_roll" type="revolute">
    <parent link="forearm"/><child link="fore_tube"/><origin xyz="0 0 0.18"/><axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="100" velocity="2"/>
  </joint>
  <link name="fore_tube">
    <collision><origin xyz="0 0 0.09"/><geometry><cylinder radius="0.036" length="0.18"/></geometry></collision>
  </link>
  <joint name="wrist_bend" type="revolute">
    <parent link="fore_tube"/><child link="wrist"/><origin xyz="0 0 0.22"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="2" effort="100" velocity="2"/>
  </joint>
  <link name="wrist">
    <collision><origin xyz="0 0 0" rpy="1.5708 0 0"/><geometry><cylinder radius="0.038" length="0.07"/></geometry></collision>
    <collision><origin xyz="0 0 0.035"/><geometry><cylinder radius="0.03" length="0.07"/></geometry></collision>
  </link>
  <joint name="hand_roll" type="revolute">
    <parent link="wrist"/><child link="hand"/><origin xyz="0 0 0.07"/><axis xyz="0 0 1"/>
    <limit lower="-3" upper="3" effort="100" velocity="2"/>
  </joint>
  <link name="hand">
    <collision><origin xyz="0 0 0.015"/><geometry><cylinder radius="0.03" length="0.03"/></geometry></collision>
    <collision><origin xyz="0 0 0.045"/><geometry><box size="0.044 0.18 0.04"/></geometry></collision>
  </link>
  <joint name="grip" type="prismatic">
    <parent link="hand"/><child link="left_finger"/><origin xyz="0 0.011 0.065"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="0.06" effort="100" velocity="0.1"/>
  </joint>
  <link name="left_finger">
    <collision><origin xyz="0 0 0.04"/><geometry><box size="0.022 0.02 0.08"/></geometry></collision>
  </link>
  <joint name="grip_mirror" type="prismatic">
    <parent link="hand"/><child link="right_finger"/><origin xyz="0 -0.011 0.065"/><axis xyz="0 -1 0"/>
    <limit lower="0" upper="0.06" effort="100" velocity="0.1"/><mimic joint="grip"/>
  </joint>
  <link name="right_finger">
    <collision><origin xyz="0 0 0.04"/><geometry><box size="0.022 0.02 0.08"/></geometry></collision>
  </link>
</robot>
