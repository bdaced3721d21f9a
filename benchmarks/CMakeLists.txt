add_subdirectory(neighbours)
add_subdirectory(problems)
add_subdirectory(speed)
