// Prints the sizes of the classes that programs allocate. It is built with both sets of headers.
#include <btt/ompl/BTT.h>
#include <btt/ompl/BottleneckObjective.h>
#include <btt/ompl/MonotoneMotionValidator.h>

#include <cstdio>

int main()
{
    std::printf("BTT %zu\nBottleneckObjective %zu\nMonotoneMotionValidator %zu\n",
                sizeof(ompl::geometric::BTT), sizeof(ompl::base::BottleneckObjective),
                sizeof(ompl::base::MonotoneMotionValidator));
}
