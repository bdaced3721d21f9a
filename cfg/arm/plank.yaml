# Two posts between two trestles. The gripper holds a plank.
name: plank
robot_state:
  joint_state: {name: [grip], position: [0.02]}
  attached_collision_objects:
    - link_name: hand
      touch_links: [hand, left_finger, right_finger]
      object:
        id: plank
        header: {frame_id: hand}
        primitives: [{type: box, dimensions: [0.6, 0.04, 0.06]}]
        primitive_poses: [{position: [0, 0, 0.13], orientation: [0, 0, 0, 1]}]
world:
  collision_objects:
    - id: table
      primitives:
        - {type: box, dimensions: [1.3, 1.4, 0.04]}
      primitive_poses:
        - {position: [0.35, 0, -0.02], orientation: [0, 0, 0, 1]}
    - id: post
      primitives:
        - {type: cylinder, dimensions: [0.9, 0.03]}
        - {type: cylinder, dimensions: [0.9, 0.03]}
      primitive_poses:
        - {position: [0.6, -0.16, 0.45], orientation: [0, 0, 0, 1]}
        - {position: [0.6, 0.2, 0.45], orientation: [0, 0, 0, 1]}
    - id: trestle
      primitives:
        - {type: box, dimensions: [0.3, 0.08, 0.12]}
        - {type: box, dimensions: [0.3, 0.08, 0.12]}
      primitive_poses:
        - {position: [0.25, 0.55, 0.06], orientation: [0, 0, 0, 1]}
        - {position: [0.25, -0.55, 0.06], orientation: [0, 0, 0, 1]}
