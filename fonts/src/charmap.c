/* Fonts whose character maps are not Unicode. */
#include "source.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "code_page.h"
#include "font_format.h"

/* X11 fonts leave out the high bits of EUC's bytes, which `high_bits` puts back. */
static bool recode(gfx_source_t *source, const char *encoding, uint32_t high_bits)
{
    uint32_t *const codes = gfx_code_page_load(encoding);
    const size_t bytes = GFX_CODE_PAGE_CODES * sizeof *source->indices;
    uint32_t *const native_indices = codes ? malloc(bytes) : NULL;
    if (!native_indices) {
        free(codes);
        return false;
    }
    memcpy(native_indices, source->indices, bytes);
    memset(source->indices, 0, bytes);
    /* Downwards, because Big5 has two hanzi among its symbols too. */
    for (uint32_t native = GFX_CODE_PAGE_CODES - 1; native > 0; native--) {
        const uint32_t code = codes[native > 0xFF ? native | high_bits : native];
        if (code) {
            gfx_source_map(source, code, native_indices[native]);
        }
    }
    if (strcmp(encoding, "SHIFT_JIS") == 0) {
        /* Japanese fonts draw these two codes as a yen sign and an overline. */
        gfx_source_map(source, 0x00A5, native_indices['\\']);
        gfx_source_map(source, 0x203E, native_indices['~']);
    }
    free(native_indices);
    free(codes);
    return true;
}

bool gfx_source_recode(gfx_source_t *source, const char *encoding)
{
    return recode(source, encoding, 0);
}

const char *gfx_x11_name_field(const char *name, unsigned number)
{
    const char *field = name && *name == '-' ? name : NULL;
    for (; field && number; number--) {
        field = strchr(field, '-');
        field = field ? field + 1 : NULL;
    }
    return field;
}

static bool starts_with(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

/* `set` is a registry and its part, as in "GB2312.1980-0". */
static bool recode_from_set(gfx_source_t *source, const char *set)
{
    enum {
        EUC = 0x8080
    };
    static const struct {
        const char *start;
        const char *encoding;
        uint32_t high_bits;
    } known[] = {
        {"GB2312", "GBK", EUC},       {"GBK", "GBK", 0},
        {"GB18030.2000-0", "GBK", 0}, {"GB18030-0", "GBK", 0},
        {"BIG5", "BIG5", 0},          {"JISX0208", "EUC-JP", EUC},
        {"JISX0201", "SHIFT_JIS", 0}, {"KSC5601.1992-3", "JOHAB", 0},
        {"KSC5601", "EUC-KR", EUC},   {"KSX1001", "EUC-KR", EUC},
        {"TIS620", "ISO-8859-11", 0},
    };
    if (starts_with(set, "ISO10646") || starts_with(set, "UNICODE") ||
        strcasecmp(set, "ISO8859-1") == 0) {
        return true;
    }
    for (size_t i = 0; i < sizeof known / sizeof known[0]; i++) {
        if (starts_with(set, known[i].start)) {
            return recode(source, known[i].encoding, known[i].high_bits);
        }
    }
    /* ISO8859-5 and KOI8-R are iconv's names too; of microsoft-cp1251, the second part is. */
    const char *const hyphen = strrchr(set, '-');
    return gfx_source_recode(source, set) ||
           (hyphen && starts_with(hyphen, "-cp") && gfx_source_recode(source, hyphen + 1));
}

static bool has_two_byte_codes(const gfx_source_t *source)
{
    uint32_t code = 0x100;
    while (code < GFX_CODE_PAGE_CODES && !source->indices[code]) {
        code++;
    }
    return code < GFX_CODE_PAGE_CODES;
}

gfx_status_t gfx_source_recode_x11(gfx_source_t *source, const char *registry, const char *part,
                                   const char *name, gfx_error_t *error)
{
    enum {
        REGISTRY_FIELD = 13
    };
    const char *const named_set = gfx_x11_name_field(name, REGISTRY_FIELD);
    const bool is_declared = registry && *registry;
    char set[128] = "";
    if (is_declared) {
        snprintf(set, sizeof set, "%s-%s", registry, part ? part : "1");
    } else if (named_set && *named_set != '-') {
        snprintf(set, sizeof set, "%s", named_set);
    }
    if (!*set || recode_from_set(source, set)) {
        return GFX_OK;
    }
    /* Symbol and icon fonts keep their own codes. An unknown set's two-byte codes would mislead. */
    source->has_own_codes = true;
    const bool is_specific =
        starts_with(set, "FontSpecific") || (part && starts_with(part, "FontSpecific"));
    if (is_declared && part && !is_specific && has_two_byte_codes(source)) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT, "%s: its character set, %s, is not known",
                        source->label, set);
    }
    return GFX_OK;
}
