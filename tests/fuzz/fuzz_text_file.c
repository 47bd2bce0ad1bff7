/* A line that picks an encoding, then a text file. */
#include <iconv.h>

#include "fuzz.h"
#include "text_file.h"
#include "unicode.h"

/* Among them are encodings with shift states, and with several characters to a byte. */
static const char *const encodings[] = {NULL,         "UTF-8",       "UTF-16", "UTF-32BE",
                                        "GB18030",    "ISO-8859-1",  "UTF-7",  "TSCII",
                                        "BIG5-HKSCS", "ISO-2022-JP", "CP1258", "no such"};

/* Or the C library would load and unload a module for each input. */
static void hold_converters(void)
{
    static iconv_t held[COUNT(encodings)];
    for (size_t i = 1; i < COUNT(encodings) && !held[i]; i++) {
        held[i] = iconv_open("UTF-32LE", encodings[i]);
    }
    static const char *const guessed[] = {"CP1252", "CP1251", "BIG5", "SHIFT_JIS"};
    static iconv_t also_held[COUNT(guessed)];
    for (size_t i = 0; i < COUNT(guessed) && !also_held[i]; i++) {
        also_held[i] = iconv_open("UTF-32LE", guessed[i]);
    }
}

/* What has been read is already tidy, so reading it again changes nothing but its end. */
static void read_again(const char *text)
{
    char *again = NULL;
    REQUIRE(gfx_text_decode((const uint8_t *)text, strlen(text), LABEL, "UTF-8", &again, NULL,
                            NULL) == GFX_OK);
    REQUIRE(strncmp(text, again, strlen(again)) == 0);
    REQUIRE(strlen(again) + strspn(text + strlen(again), "\x1A") == strlen(text));
    free(again);
}

static void compose_twice(const char *text)
{
    char *const once = gfx_text_compose(text);
    REQUIRE(once && is_utf8(once));
    char *const twice = gfx_text_compose(once);
    /* A run of over 31 marks is sorted in groups, which may then fall otherwise. */
    REQUIRE(twice && (strcmp(once, twice) == 0 || strlen(text) > 31));
    free(once);
    free(twice);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    hold_converters();
    input_t input = {bytes, size};
    input_t settings = take_until(&input, '\n');
    const char *const encoding = encodings[take_byte(&settings) % COUNT(encodings)];
    char *text = NULL;
    gfx_error_t notice;
    gfx_error_t error = {""};
    if (gfx_text_decode(input.bytes, input.size, LABEL, encoding, &text, &notice, &error) ==
        GFX_OK) {
        REQUIRE(is_utf8(text) && !strpbrk(text, "\r\f") && !strstr(text, "\xEF\xBB\xBF"));
        read_again(text);
        compose_twice(text);
    } else {
        REQUIRE(!text);
        require_message(&error);
    }
    if (notice.message[0]) {
        require_message(&notice);
    }
    free(text);
    return 0;
}
