/* The characters that a text, a file of translations or a C source needs. */
#include "charset.h"

#include <stdlib.h>
#include <string.h>

#include "text_file.h"
#include "unicode.h"
#include "utf8.h"

static bool is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0);
}

bool gfx_code_needs_glyph(uint32_t code)
{
    const gfx_character_kind_t kind = gfx_character_kind(code);
    return code == ' ' ||
           (!is_control(code) && kind != GFX_CHARACTER_SPACE && kind != GFX_CHARACTER_IGNORABLE);
}

static void add_characters(gfx_charset_t *set, const char *text,
                           void (*add)(gfx_charset_t *, uint32_t))
{
    enum {
        SOFT_HYPHEN = 0xAD
    };
    while (*text) {
        const uint32_t code = gfx_utf8_next(&text, NULL);
        const gfx_character_kind_t kind = gfx_character_kind(code);
        /* The plain space stands in for those that the font lacks. */
        if (code == '\t' || kind == GFX_CHARACTER_SPACE) {
            add(set, ' ');
        }
        if (code == SOFT_HYPHEN) {
            add(set, '-');
        } else if (!is_control(code) && kind != GFX_CHARACTER_IGNORABLE) {
            add(set, code);
        }
    }
}

/* Firmware draws the text as it is, and the tools compose it where they can. */
void gfx_charset_add_text(gfx_charset_t *set, const char *text)
{
    add_characters(set, text, gfx_charset_add);
    char *const composed = gfx_text_compose(text);
    add_characters(set, composed ? composed : "", gfx_charset_add_optional);
    free(composed);
}

/* A program's numbers are in none of its literals, nor is what the widgets write by themselves. */
static void add_literals(gfx_charset_t *set, const char *literals)
{
    gfx_charset_add_text(set, literals);
    gfx_charset_add_text(set, "0123456789+-. #OK?");
    for (const char *at = strchr(literals, '%'); at; at = strchr(at, '%')) {
        at += 1 + strspn(at + 1, "0123456789+-#.*hljzt");
        if (*at == 'x' || *at == 'X') {
            gfx_charset_add_text(set, *at == 'x' ? "abcdef" : "ABCDEF");
        }
    }
}

static bool is_ascii(const char *text)
{
    while (*text && (uint8_t)*text < 0x80) {
        text++;
    }
    return !*text;
}

/* A compiler copies a literal's bytes, so they may be UTF-8 though the comments are not. */
static bool add_utf8_literals(gfx_charset_t *set, const uint8_t *bytes, size_t size)
{
    if (gfx_utf8_is_valid(bytes, size) || memchr(bytes, 0, size)) {
        return false;
    }
    char *const literals = strdup((const char *)bytes);
    if (!literals) {
        return false;
    }
    gfx_keep_c_literals(literals);
    char *text = NULL;
    gfx_error_t doubt;
    const bool is_utf8 = !is_ascii(literals) &&
                         gfx_text_decode((const uint8_t *)literals, strlen(literals), "", NULL,
                                         &text, &doubt, NULL) == GFX_OK &&
                         !*doubt.message;
    if (is_utf8) {
        add_literals(set, text);
    }
    free(text);
    free(literals);
    return is_utf8;
}

gfx_status_t gfx_charset_add_contents(gfx_charset_t *set, const uint8_t *bytes, size_t size,
                                      const char *path, const char *encoding, gfx_error_t *notice,
                                      gfx_error_t *error)
{
    const char *const label = gfx_file_label(path);
    if (gfx_is_c_source(path) && !encoding && add_utf8_literals(set, bytes, size)) {
        gfx_set_error(notice,
                      "%s: only its literals are UTF-8, and they are read as that; "
                      "--encoding names another",
                      label);
        return GFX_OK;
    }
    char *text = NULL;
    const gfx_status_t status = gfx_text_decode(bytes, size, label, encoding, &text, notice, error);
    if (status != GFX_OK) {
        return status;
    }
    if (gfx_is_c_source(path)) {
        gfx_keep_c_literals(text);
        add_literals(set, text);
    } else {
        /* What looks like an escape may be meant as it stands, so both are taken. */
        gfx_charset_add_text(set, text);
        if (!gfx_has_extension(path, ".txt")) {
            gfx_resolve_escapes(text);
            gfx_charset_add_text(set, text);
        }
    }
    free(text);
    return GFX_OK;
}

gfx_status_t gfx_charset_add_file(gfx_charset_t *set, const char *path, const char *encoding,
                                  gfx_error_t *notice, gfx_error_t *error)
{
    gfx_set_error(notice, "%s", "");
    uint8_t *bytes = NULL;
    size_t size = 0;
    gfx_status_t status = gfx_file_read(path, GFX_TEXT_FILE_LIMIT, &bytes, &size, error);
    if (status == GFX_OK) {
        status = gfx_charset_add_contents(set, bytes, size, path, encoding, notice, error);
    }
    free(bytes);
    return status;
}
