find_package(PNG REQUIRED)

add_library(btt_pictures STATIC
    drawing/Axis.cpp
    drawing/Canvas.cpp
    drawing/Coverage.cpp
    drawing/Geometry.cpp
    drawing/Image.cpp
    drawing/Labels.cpp
    drawing/Legend.cpp
    drawing/Plot.cpp
    drawing/Relief.cpp
    drawing/Style.cpp
    drawing/Text.cpp
    plan/Agents.cpp
    plan/ArmSheet.cpp
    plan/Charts.cpp
    plan/CostMap.cpp
    plan/CurveSheet.cpp
    plan/MapPlans.cpp
    plan/Marks.cpp
    plan/MeshSheet.cpp
    plan/Plan.cpp
    plan/PlanSvg.cpp
    plan/RasterSheets.cpp
    plan/Schedule.cpp
    plan/Stage.cpp
    plan/Timeline.cpp
    plan/Track.cpp
    report/Figures.cpp
    report/ReportHtml.cpp
    report/Statistics.cpp)
btt_configure(btt_pictures)
target_link_libraries(btt_pictures
    PUBLIC btt_problems
    PRIVATE Boost::headers Eigen3::Eigen fmt::fmt PNG::PNG)
