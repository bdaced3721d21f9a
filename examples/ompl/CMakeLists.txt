cmake_minimum_required(VERSION 3.21)
project(clearance LANGUAGES CXX)

find_package(btt REQUIRED COMPONENTS ompl)
add_executable(clearance main.cpp)
target_link_libraries(clearance PRIVATE btt::ompl)
