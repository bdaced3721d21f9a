# A cage of bars on a table, with a door between two posts. The gripper holds a ball.
name: cage
robot_state:
  joint_state: {name: [grip], position: [0.06]}
  attached_collision_objects:
    - link_name: hand
      touch_links: [hand, left_finger, right_finger]
      object:
        id: ball
        header: {frame_id: hand}
        primitives: [{type: sphere, dimensions: [0.06]}]
        primitive_poses: [{position: [0, 0, 0.13], orientation: [0, 0, 0, 1]}]
world:
  collision_objects:
    - id: table
      primitives:
        - {type: box, dimensions: [1.2, 1, 0.04]}
      primitive_poses:
        - {position: [0.4, -0.2, -0.02], orientation: [0, 0, 0, 1]}
    - id: left_post
      primitives:
        - {type: cylinder, dimensions: [0.56, 0.01]}
      primitive_poses:
        - {position: [0.58, 0.11, 0.28], orientation: [0, 0, 0, 1]}
    - id: right_post
      primitives:
        - {type: cylinder, dimensions: [0.56, 0.01]}
      primitive_poses:
        - {position: [0.58, -0.11, 0.28], orientation: [0, 0, 0, 1]}
    - id: cage
      primitives:
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.56, 0.01]}
        - {type: cylinder, dimensions: [0.46, 0.01]}
        - {type: cylinder, dimensions: [0.46, 0.01]}
        - {type: cylinder, dimensions: [0.46, 0.01]}
        - {type: cylinder, dimensions: [0.46, 0.01]}
        - {type: cylinder, dimensions: [0.33, 0.01]}
        - {type: cylinder, dimensions: [0.33, 0.01]}
      primitive_poses:
        - {position: [0.58, 0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.58, -0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.69, 0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.69, -0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.8, 0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.8, -0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.91, 0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.91, -0.22, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.91, -0.11, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.91, 0, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.91, 0.11, 0.28], orientation: [0, 0, 0, 1]}
        - {position: [0.58, 0, 0.56], orientation: [0.70710678, 0, 0, 0.70710678]}
        - {position: [0.69, 0, 0.56], orientation: [0.70710678, 0, 0, 0.70710678]}
        - {position: [0.8, 0, 0.56], orientation: [0.70710678, 0, 0, 0.70710678]}
        - {position: [0.91, 0, 0.56], orientation: [0.70710678, 0, 0, 0.70710678]}
        - {position: [0.745, 0.22, 0.56], orientation: [0, 0.70710678, 0, 0.70710678]}
        - {position: [0.745, -0.22, 0.56], orientation: [0, 0.70710678, 0, 0.70710678]}
    - id: crate
      primitives:
        - {type: box, dimensions: [0.26, 0.26, 0.1]}
      primitive_poses:
        - {position: [0.25, -0.5, 0.05], orientation: [0, 0, 0, 1]}
