/* A C file with u8g2's fonts. After a first byte of 0 come the bytes of one font instead. */
#include "font_reader.h"

static char *spell_array(input_t font)
{
    static const char start[] = "const uint8_t u8g2_font_a[] = \"";
    char *const text = malloc(sizeof start + 4 * font.size + sizeof "\";");
    REQUIRE(text);
    char *to = stpcpy(text, start);
    while (font.size) {
        to += snprintf(to, sizeof "\\377", "\\%o", take_byte(&font));
    }
    stpcpy(to, "\";");
    return text;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const bool is_bare = size && bytes[0] == 0;
    char *const text =
        is_bare ? spell_array((input_t){bytes + 1, size - 1}) : copy_string((input_t){bytes, size});
    const gfx_font_input_t choices[] = {
        {0}, {.has_face = true}, {.has_face = true, .face_name = "a"}};
    gfx_source_t source = start_source((input_t){bytes, size});
    gfx_error_t error = {""};
    const gfx_status_t status =
        gfx_read_u8g2(&source, text, &choices[size % COUNT(choices)], &error);
    REQUIRE(!is_bare || status != GFX_ERROR_FORMAT);
    finish_source(&source, status, &error);
    free(text);
    return 0;
}
