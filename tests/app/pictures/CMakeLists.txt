find_package(EXPAT REQUIRED)

btt_add_test(pictures
    SOURCES Document.cpp PictureTest.cpp ReportTest.cpp ScheduleTest.cpp
    LIBRARIES btt_command_test btt_pictures EXPAT::EXPAT)
