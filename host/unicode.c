/* Normalisation follows Unicode Standard Annex 15. */
#include "unicode.h"

#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "utf8.h"

/* Holds from `first` up to the next run. */
typedef struct {
    uint32_t first;
    uint8_t combining_class;
    uint8_t kind;
} run_t;

/* `second` may be 0. `compositions` lists those that can be undone, in the order of their parts. */
typedef struct {
    uint32_t code, first, second;
} decomposition_t;

enum {
    PLAIN = GFX_CHARACTER_PLAIN,
    MARK = GFX_CHARACTER_MARK,
    SPACE = GFX_CHARACTER_SPACE,
    IGNORABLE = GFX_CHARACTER_IGNORABLE,
};

#include "unicode_tables.inc"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static const run_t *find_run(uint32_t code)
{
    size_t low = 0;
    for (size_t high = COUNT(runs); high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *(runs[middle].first <= code ? &low : &high) = middle;
    }
    return &runs[low];
}

gfx_character_kind_t gfx_character_kind(uint32_t code)
{
    return (gfx_character_kind_t)find_run(code)->kind;
}

bool gfx_mark_is_double(uint32_t code)
{
    enum {
        DOUBLE_BELOW = 233,
        DOUBLE_ABOVE = 234
    };
    const uint8_t place = find_run(code)->combining_class;
    return place == DOUBLE_BELOW || place == DOUBLE_ABOVE;
}

static int order(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static int by_code(const void *code, const void *row)
{
    return order(*(const uint32_t *)code, ((const decomposition_t *)row)->code);
}

static int by_parts(const void *key, const void *index)
{
    const decomposition_t *const a = key;
    const decomposition_t *const b = &decompositions[*(const uint16_t *)index];
    return a->first != b->first ? order(a->first, b->first) : order(a->second, b->second);
}

/* Returns 0 if the two have no composed form. Hangul's follow from arithmetic. */
static uint32_t composite(uint32_t first, uint32_t second)
{
    enum {
        SYLLABLE = 0xAC00,
        LEAD = 0x1100,
        LEADS = 19,
        VOWEL = 0x1161,
        VOWELS = 21,
        NO_TAIL = 0x11A7,
        TAILS = 28
    };
    if (first - LEAD < LEADS && second - VOWEL < VOWELS) {
        return SYLLABLE + ((first - LEAD) * VOWELS + second - VOWEL) * TAILS;
    }
    if (first - SYLLABLE < LEADS * VOWELS * TAILS && (first - SYLLABLE) % TAILS == 0 &&
        second - NO_TAIL - 1 < TAILS - 1) {
        return first + second - NO_TAIL;
    }
    const decomposition_t key = {0, first, second};
    const uint16_t *const index =
        bsearch(&key, compositions, COUNT(compositions), sizeof *compositions, by_parts);
    return index ? decompositions[*index].code : 0;
}

enum {
    FIRST_MARK = 0x300,
    /* The annex's stream-safe text has at most 30 marks in a row. More are taken in groups. */
    LONGEST_CLUSTER = 32
};

/* A base and its marks, in the order of their classes. */
typedef struct {
    uint32_t codes[LONGEST_CLUSTER];
    uint8_t classes[LONGEST_CLUSTER];
    size_t count;
    char *to;
} cluster_t;

static void join_marks(cluster_t *cluster)
{
    size_t kept = cluster->count ? 1 : 0;
    for (size_t i = 1; i < cluster->count; i++) {
        const bool is_blocked = cluster->classes[kept - 1] >= cluster->classes[i];
        const uint32_t joined = is_blocked ? 0 : composite(cluster->codes[0], cluster->codes[i]);
        if (joined) {
            cluster->codes[0] = joined;
        } else {
            cluster->codes[kept] = cluster->codes[i];
            cluster->classes[kept++] = cluster->classes[i];
        }
    }
    cluster->count = kept;
}

static void write_cluster(cluster_t *cluster)
{
    for (size_t i = 0; i < cluster->count; i++) {
        cluster->to += gfx_utf8_put(cluster->to, cluster->codes[i]);
    }
    cluster->count = 0;
}

static void add_part(cluster_t *cluster, uint32_t code)
{
    const uint8_t place = code < FIRST_MARK ? 0 : find_run(code)->combining_class;
    if (place == 0 || cluster->count == LONGEST_CLUSTER) {
        join_marks(cluster);
        const uint32_t joined =
            cluster->count == 1 && code >= FIRST_MARK ? composite(cluster->codes[0], code) : 0;
        if (joined) {
            cluster->codes[0] = joined;
            return;
        }
        write_cluster(cluster);
    }
    size_t at = cluster->count++;
    for (; at && cluster->classes[at - 1] > place; at--) {
        cluster->codes[at] = cluster->codes[at - 1];
        cluster->classes[at] = cluster->classes[at - 1];
    }
    cluster->codes[at] = code;
    cluster->classes[at] = place;
}

static void add_character(cluster_t *cluster, uint32_t code)
{
    uint32_t pending[LONGEST_CLUSTER] = {code};
    for (size_t count = 1; count;) {
        code = pending[--count];
        const decomposition_t *const parts =
            code < 0x80 ? NULL
                        : bsearch(&code, decompositions, COUNT(decompositions),
                                  sizeof *decompositions, by_code);
        if (!parts) {
            add_part(cluster, code);
            continue;
        }
        if (parts->second) {
            pending[count++] = parts->second;
        }
        pending[count++] = parts->first;
    }
}

/* Writes the composed form of the text up to `end`, and returns where that ends. */
static char *compose(char *to, const char *text, const char *end)
{
    cluster_t cluster = {0};
    cluster.to = to;
    while (text < end) {
        add_character(&cluster, gfx_utf8_next(&text, end));
    }
    join_marks(&cluster);
    write_cluster(&cluster);
    *cluster.to = '\0';
    return cluster.to;
}

enum {
    MOST_GROWTH = 3
};

char *gfx_text_compose(const char *text)
{
    char *const composed = malloc(MOST_GROWTH * strlen(text) + 1);
    if (composed) {
        compose(composed, text, text + strlen(text));
    }
    return composed;
}

/* Steps past a character, and the marks or Hangul vowels and tails that follow it. */
static const char *after_cluster(const char *text)
{
    gfx_utf8_next(&text, NULL);
    for (const char *next = text; (uint8_t)*next >= 0x80; text = next) {
        const uint32_t code = gfx_utf8_next(&next, NULL);
        if (gfx_character_kind(code) != GFX_CHARACTER_MARK && (code < 0x1161 || code > 0x11C2)) {
            break;
        }
    }
    return text;
}

static size_t count_missing(const gfx_font_t *font, const char *text, const char *end)
{
    size_t count = 0;
    while (text < end) {
        count += !gfx_font_has_glyph(font, gfx_utf8_next(&text, end));
    }
    return count;
}

char *gfx_text_compose_for(const gfx_font_t *font, const char *text)
{
    char *const composed = calloc(strlen(text) + 1, MOST_GROWTH);
    for (char *to = composed; to && *text;) {
        const char *const end = after_cluster(text);
        const size_t size = (size_t)(end - text);
        char *after = size > 1 ? compose(to, text, end) : to;
        const bool is_changed = after > to && (after != to + size || memcmp(to, text, size) != 0);
        if (!is_changed || count_missing(font, to, after) > count_missing(font, text, end)) {
            after = (char *)memcpy(to, text, size) + size;
            *after = '\0';
        }
        to = after;
        text = end;
    }
    return composed;
}
