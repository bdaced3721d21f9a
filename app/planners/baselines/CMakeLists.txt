add_library(btt_baselines STATIC
    Incumbent.cpp PlainBTT.cpp SampleGrid.cpp TRRTstar.cpp TRRTstarFromPaper.cpp)
btt_configure(btt_baselines)
target_link_libraries(btt_baselines PUBLIC btt::ompl)
