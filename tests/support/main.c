#include "support.h"

int main(void)
{
    return run_suite(test_suite());
}
