#include "samples.h"

#define TEXT(text) sample_of(BYTES(text))
#define SIZE_3X2 "#define a_width 3\n#define a_height 2\n"

static const char picture[] = "3x2: 0 255 255 255 0 0";

Test(xbm, a_set_bit_is_dark_and_the_lowest_is_leftmost)
{
    expect_decoded(TEXT(SIZE_3X2 "static char a_bits[] = {\n0x01, 0xFE };\n"), picture);
    expect_decoded(TEXT("#define a_width 9\n#define a_height 1\nchar a_bits[] = {0x80,0x01};"),
                   "9x1: 255 255 255 255 255 255 255 0 0");
    expect_decoded(TEXT(SIZE_3X2 "static short a_bits[] = {0xff01, 0x0006};"), picture);
}

Test(xbm, is_read_as_people_keep_it_in_their_sketches)
{
    expect_decoded(TEXT("\xEF\xBB\xBF/* 图标 { */\r\n#pragma once\r\n#include <U8g2lib.h>\r\n"
                        "# define A_HEIGHT (2) // rows\r\n#define A_WIDTH 3u\r\n"
                        "#define a_x_hot -1\r\nshort count;\r\n"
                        "const unsigned char a_bits[2] U8X8_PROGMEM =\r\n"
                        "{ 1 /* top */, // 0x33,\r\n 0B110, };"),
                   picture);
    expect_decoded(TEXT("#define width 3\n#define height 2\nuint8_t logo[] = {0X1, 016}"), picture);
    expect_decoded(TEXT(SIZE_3X2 "#define SCREEN_WIDTH 128\nchar a_bits[] = {1, 6};"), picture);

    sample_t wide = TEXT("\xFF\xFE");
    for (const char *c = SIZE_3X2 "char a_bits[] = {1, 6};"; *c; c++) {
        put_little(&wide, *c, 2);
    }
    expect_decoded(wide, picture);
}

Test(xbm, refuses_an_array_that_contradicts_its_size)
{
    expect_refused(TEXT(SIZE_3X2 "char a[] = {1};"), GFX_ERROR_CORRUPT, "too short");
    expect_refused(TEXT(SIZE_3X2 "char a[] = {1, 2, 3};"), GFX_ERROR_CORRUPT, "too long");
    expect_refused(TEXT(SIZE_3X2 "char a[] = {1, 256};"), GFX_ERROR_CORRUPT, "too large");
    expect_refused(TEXT(SIZE_3X2 "char a[] = {1, 0xG};"), GFX_ERROR_CORRUPT, "list of numbers");
    expect_refused(TEXT(SIZE_3X2 "char a[] = {1 2};"), GFX_ERROR_CORRUPT, "list of numbers");
    expect_refused(TEXT(SIZE_3X2 "char a[] = {1, 0x"), GFX_ERROR_TRUNCATED, "XBM");
    expect_refused(TEXT(SIZE_3X2), GFX_ERROR_TRUNCATED, "XBM");
    expect_refused(TEXT("#define a_width 8\nchar a[] = {1};"), GFX_ERROR_CORRUPT, "a height");
    expect_refused(TEXT("#define width 99999999999\n#define height 1\nchar a[] = {1};"),
                   GFX_ERROR_TOO_LARGE, "megapixels");
}
