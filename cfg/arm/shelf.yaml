# Shelves with a can, a bottle, a jar and a carton.
name: shelf
robot_state:
  joint_state: {name: [grip], position: [0.06]}
world:
  collision_objects:
    - id: table
      primitives:
        - {type: box, dimensions: [1.3, 1.4, 0.04]}
      primitive_poses:
        - {position: [0.35, 0, -0.02], orientation: [0, 0, 0, 1]}
    - id: low_shelf
      primitives:
        - {type: box, dimensions: [0.34, 0.9, 0.02]}
      primitive_poses:
        - {position: [0.76, 0, 0.2], orientation: [0, 0, 0, 1]}
    - id: middle_shelf
      primitives:
        - {type: box, dimensions: [0.34, 0.9, 0.02]}
      primitive_poses:
        - {position: [0.76, 0, 0.52], orientation: [0, 0, 0, 1]}
    - id: top_shelf
      primitives:
        - {type: box, dimensions: [0.34, 0.9, 0.02]}
      primitive_poses:
        - {position: [0.76, 0, 0.84], orientation: [0, 0, 0, 1]}
    - id: frame
      primitives:
        - {type: box, dimensions: [0.34, 0.02, 0.85]}
        - {type: box, dimensions: [0.34, 0.02, 0.85]}
        - {type: box, dimensions: [0.02, 0.94, 0.85]}
      primitive_poses:
        - {position: [0.76, 0.46, 0.425], orientation: [0, 0, 0, 1]}
        - {position: [0.76, -0.46, 0.425], orientation: [0, 0, 0, 1]}
        - {position: [0.94, 0, 0.425], orientation: [0, 0, 0, 1]}
    - id: can
      primitives:
        - {type: cylinder, dimensions: [0.14, 0.033]}
      primitive_poses:
        - {position: [0.76, 0.2, 0.6], orientation: [0, 0, 0, 1]}
    - id: bottle
      primitives:
        - {type: cylinder, dimensions: [0.2, 0.035]}
      primitive_poses:
        - {position: [0.68, -0.05, 0.63], orientation: [0, 0, 0, 1]}
    - id: jar
      primitives:
        - {type: cylinder, dimensions: [0.14, 0.03]}
      primitive_poses:
        - {position: [0.76, -0.22, 0.28], orientation: [0, 0, 0, 1]}
    - id: carton
      primitives:
        - {type: box, dimensions: [0.12, 0.08, 0.2]}
      primitive_poses:
        - {position: [0.7, 0.05, 0.31], orientation: [0, 0, 0, 1]}
