add_subdirectory(../problems "${PROJECT_BINARY_DIR}/benchmarks/problems")
