# An open rack of nine windows.
name: rack
robot_state:
  joint_state: {name: [grip], position: [0.02]}
world:
  collision_objects:
    - id: table
      primitives:
        - {type: box, dimensions: [1.3, 1.4, 0.04]}
      primitive_poses:
        - {position: [0.35, 0, -0.02], orientation: [0, 0, 0, 1]}
    - id: rack
      primitives:
        - {type: box, dimensions: [0.03, 0.03, 1]}
        - {type: box, dimensions: [0.03, 0.03, 1]}
        - {type: box, dimensions: [0.03, 0.03, 1]}
        - {type: box, dimensions: [0.03, 0.03, 1]}
        - {type: box, dimensions: [0.03, 0.99, 0.03]}
        - {type: box, dimensions: [0.03, 0.99, 0.03]}
        - {type: box, dimensions: [0.03, 0.99, 0.03]}
        - {type: box, dimensions: [0.03, 0.99, 0.03]}
      primitive_poses:
        - {position: [0.55, -0.48, 0.5], orientation: [0, 0, 0, 1]}
        - {position: [0.55, -0.16, 0.5], orientation: [0, 0, 0, 1]}
        - {position: [0.55, 0.16, 0.5], orientation: [0, 0, 0, 1]}
        - {position: [0.55, 0.48, 0.5], orientation: [0, 0, 0, 1]}
        - {position: [0.55, 0, 0.14], orientation: [0, 0, 0, 1]}
        - {position: [0.55, 0, 0.42], orientation: [0, 0, 0, 1]}
        - {position: [0.55, 0, 0.7], orientation: [0, 0, 0, 1]}
        - {position: [0.55, 0, 0.985], orientation: [0, 0, 0, 1]}
