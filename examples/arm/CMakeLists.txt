cmake_minimum_required(VERSION 3.21)
project(arm LANGUAGES CXX)

find_package(btt REQUIRED COMPONENTS ompl)
add_executable(arm main.cpp)
target_link_libraries(arm PRIVATE btt::ompl)
