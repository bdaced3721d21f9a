cmake_minimum_required(VERSION 3.21)
project(pass LANGUAGES C)

find_package(btt REQUIRED)
add_executable(pass main.c)
target_link_libraries(pass PRIVATE btt::btt m)
