# Two bins with a screen between them, under a pipe.
name: bins
robot_state:
  joint_state: {name: [grip], position: [0.03]}
world:
  collision_objects:
    - id: table
      primitives:
        - {type: box, dimensions: [1.3, 1.4, 0.04]}
      primitive_poses:
        - {position: [0.35, 0, -0.02], orientation: [0, 0, 0, 1]}
    - id: left_bin
      primitives:
        - {type: box, dimensions: [0.02, 0.38, 0.3]}
        - {type: box, dimensions: [0.02, 0.38, 0.3]}
        - {type: box, dimensions: [0.34, 0.02, 0.3]}
        - {type: box, dimensions: [0.34, 0.02, 0.3]}
      primitive_poses:
        - {position: [0.6, 0.42, 0.15], orientation: [0, 0, 0, 1]}
        - {position: [0.24, 0.42, 0.15], orientation: [0, 0, 0, 1]}
        - {position: [0.42, 0.6, 0.15], orientation: [0, 0, 0, 1]}
        - {position: [0.42, 0.24, 0.15], orientation: [0, 0, 0, 1]}
    - id: right_bin
      primitives:
        - {type: box, dimensions: [0.02, 0.38, 0.3]}
        - {type: box, dimensions: [0.02, 0.38, 0.3]}
        - {type: box, dimensions: [0.34, 0.02, 0.3]}
        - {type: box, dimensions: [0.34, 0.02, 0.3]}
      primitive_poses:
        - {position: [0.6, -0.42, 0.15], orientation: [0, 0, 0, 1]}
        - {position: [0.24, -0.42, 0.15], orientation: [0, 0, 0, 1]}
        - {position: [0.42, -0.24, 0.15], orientation: [0, 0, 0, 1]}
        - {position: [0.42, -0.6, 0.15], orientation: [0, 0, 0, 1]}
    - id: screen
      primitives:
        - {type: box, dimensions: [0.64, 0.02, 0.7]}
      primitive_poses:
        - {position: [0.62, 0, 0.35], orientation: [0, 0, 0, 1]}
    - id: pillar
      primitives:
        - {type: cylinder, dimensions: [1.2, 0.05]}
      primitive_poses:
        - {position: [-0.22, -0.35, 0.6], orientation: [0, 0, 0, 1]}
    - id: pipe
      primitives:
        - {type: cylinder, dimensions: [1.4, 0.04]}
      primitive_poses:
        - {position: [0.3, 0, 1.05], orientation: [0.70710678, 0, 0, 0.70710678]}
