/* A file of translations, whose escapes are replaced in place. */
#include "charset.h"
#include "fuzz.h"

/* Any text must come back from escapes that spell it, in JSON's way and in XML's by turns. */
static void check_round_trip(const char *text)
{
    const size_t room = sizeof "&#1114111;" * strlen(text) + 1;
    char *const spelled = calloc(room, 1);
    REQUIRE(spelled);
    size_t used = 0;
    for (input_t rest = {(const uint8_t *)text, strlen(text)}; rest.size;) {
        uint32_t code = 0;
        take_bytes(&rest, decode_utf8(rest, &code));
        used += (size_t)snprintf(spelled + used, room - used,
                                 code % 2 || code > 0xFFFF ? "&#%u;" : "\\u%04x", (unsigned)code);
    }
    gfx_resolve_escapes(spelled);
    REQUIRE(strcmp(spelled, text) == 0);
    free(spelled);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *const text = copy_string((input_t){bytes, size});
    const size_t length = strlen(text);
    const bool was_utf8 = is_utf8(text);
    if (was_utf8) {
        check_round_trip(text);
    }
    gfx_resolve_escapes(text);
    REQUIRE(strlen(text) <= length && (!was_utf8 || is_utf8(text)));
    free(text);
    return 0;
}
