/* An XBM file, which may begin with any C. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    try_picture((input_t){bytes, size}, "");
    return 0;
}
