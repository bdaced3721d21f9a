add_subdirectory(baselines)
add_subdirectory(problems)
add_subdirectory(speed)
