/* The one rule for text of unknown encoding. docs/encodings.md describes it. */
#include "guess.h"

#include <stdlib.h>
#include <string.h>

#include "code_page.h"
#include "oddness.h"

typedef struct {
    const char *name;
    gfx_oddness_t *oddness;
} reading_t;

/* The earlier wins a tie. */
static const reading_t readings[] = {
    {"GB18030", gfx_oddness_gbk},   {"CP1252", gfx_oddness_cp1252},   {"BIG5", gfx_oddness_big5},
    {"CP1251", gfx_oddness_cp1251}, {"CP932", gfx_oddness_shift_jis},
};

typedef struct {
    const uint8_t *bytes;
    size_t size;
} span_t;

/* A reading, and another that is about as plausible. Either may be null. */
typedef struct {
    const char *best, *rival;
} verdict_t;

static size_t count_bytes_from(span_t span, uint8_t least)
{
    size_t count = 0;
    for (size_t i = 0; i < span.size; i++) {
        count += span.bytes[i] >= least;
    }
    return count;
}

/* GBK is valid UTF-8 by chance if each hanzi passes for a character of two bytes. */
static verdict_t judge_valid_utf8(span_t text)
{
    enum {
        MOST_BY_CHANCE = 2, /* Characters. More hanzi do not happen to spell a word. */
        LEAST_ODD_SHARE = 3,
        FIRST_BEYOND_LATIN1 = 0xC4,
        FIRST_UNCOMMON_HANZI = 0xD8,
        FIRST_OF_THREE_BYTES = 0xE0
    };
    const verdict_t plain = {"UTF-8", NULL};
    if (!count_bytes_from(text, FIRST_BEYOND_LATIN1) ||
        count_bytes_from(text, FIRST_OF_THREE_BYTES)) {
        return plain;
    }
    const size_t characters = count_bytes_from(text, 0xC0);
    const size_t as_utf8 = gfx_oddness_utf8(text.bytes, text.size);
    const size_t as_gbk = gfx_oddness_gbk(text.bytes, text.size);
    const bool is_odd = as_utf8 / GFX_ODD_RARE * LEAST_ODD_SHARE >= characters;
    const bool is_common_hanzi = count_bytes_from(text, 0x80) == count_bytes_from(text, 0xA1) &&
                                 !count_bytes_from(text, FIRST_UNCOMMON_HANZI);
    if (is_odd && is_common_hanzi && as_gbk < as_utf8) {
        return (verdict_t){"GB18030", "UTF-8"};
    }
    const bool is_doubtful = is_odd || (as_gbk == 0 && characters <= MOST_BY_CHANCE);
    return is_doubtful ? (verdict_t){"UTF-8", "GB18030"} : plain;
}

/* The C libraries agree on the two that have longer codes. */
static gfx_status_t convert(span_t text, const char *encoding, gfx_converted_t *result)
{
    return strcmp(encoding, "UTF-8") == 0 || strcmp(encoding, "GB18030") == 0
               ? gfx_convert(text.bytes, text.size, encoding, result)
               : gfx_code_page_convert(text.bytes, text.size, encoding, result);
}

static bool is_valid(span_t text, const char *encoding)
{
    gfx_converted_t result = {0};
    const gfx_status_t status = convert(text, encoding, &result);
    free(result.text);
    return status == GFX_OK;
}

static verdict_t judge_legacy(span_t text)
{
    /* Nearly any bytes are valid in a code page, so validity alone does not make text of them. */
    const size_t worst = GFX_ODD_RARE + count_bytes_from(text, 0x80) * GFX_ODD_UNCOMMON;
    verdict_t verdict = {0};
    size_t best = SIZE_MAX;
    size_t second = SIZE_MAX;
    for (size_t i = 0; i < sizeof readings / sizeof readings[0]; i++) {
        const size_t oddness = readings[i].oddness(text.bytes, text.size);
        if (oddness >= second || (i && oddness > worst) || !is_valid(text, readings[i].name)) {
            continue;
        }
        const bool is_best = oddness < best;
        verdict = is_best ? (verdict_t){readings[i].name, verdict.best}
                          : (verdict_t){verdict.best, readings[i].name};
        second = is_best ? best : oddness;
        best = is_best ? oddness : best;
    }
    verdict.rival = second - best <= GFX_ODD_RARE ? verdict.rival : NULL;
    return verdict;
}

/* Up to the next space, quote or the like: no encoding has a byte below '0' inside a character. */
static span_t take_word(span_t *text)
{
    span_t word = {text->bytes, 0};
    while (word.size < text->size && word.bytes[word.size++] >= '0') {
    }
    *text = (span_t){text->bytes + word.size, text->size - word.size};
    return word;
}

static bool is_utf8_word(span_t word)
{
    return count_bytes_from(word, 0x80) && gfx_utf8_is_valid(word.bytes, word.size) &&
           gfx_oddness_utf8(word.bytes, word.size) == 0;
}

/* A file that two editors have saved is UTF-8 in part. A long one may seem so by chance. */
static bool is_partly_utf8(span_t text)
{
    enum {
        LEAST_SHARE = 8
    };
    size_t words = 0;
    size_t telling = 0;
    while (text.size) {
        const span_t word = take_word(&text);
        words += count_bytes_from(word, 0x80) != 0;
        telling += is_utf8_word(word) && gfx_oddness_gbk(word.bytes, word.size) > GFX_ODD_SLIGHT;
    }
    return telling && telling * LEAST_SHARE >= words;
}

/* In a mixed file, a control character holds the place of each byte of the UTF-8 words. */
static const char placeholder = '\1';

static void hide_utf8_words(span_t text, uint8_t *copy)
{
    for (const uint8_t *const start = text.bytes; text.size;) {
        const span_t word = take_word(&text);
        if (is_utf8_word(word)) {
            const bool ends_line = word.bytes[word.size - 1] == '\n';
            memset(copy + (word.bytes - start), placeholder, word.size - ends_line);
        }
    }
}

static void restore_utf8_words(span_t text, const uint8_t *hidden, gfx_converted_t *result)
{
    const uint8_t *from = hidden;
    for (size_t i = 0; from && i < result->size; i++) {
        if (result->text[i] == placeholder &&
            (from = memchr(from, placeholder, text.size - (size_t)(from - hidden)))) {
            result->text[i] = (char)text.bytes[from++ - hidden];
        }
    }
}

/* Shows the first place that is not ASCII, in one reading. */
static void describe(span_t text, size_t first, const char *encoding, gfx_error_t *words)
{
    enum {
        BEFORE = 8,
        MOST_SHOWN = 24
    };
    size_t start = first;
    while (start && first - start < BEFORE && text.bytes[start - 1] >= '0') {
        start--;
    }
    size_t end = first;
    while (end < text.size && end - start < MOST_SHOWN && text.bytes[end] >= '#') {
        end++;
    }
    gfx_converted_t sample = {0};
    convert((span_t){text.bytes + start, end - start}, encoding, &sample);
    gfx_set_error(words, "%s%s, \"%s\"", encoding, strcmp(encoding, "GB18030") ? "" : " (GBK)",
                  sample.text ? sample.text : "");
    free(sample.text);
}

static void explain(span_t text, verdict_t verdict, bool is_mixed, const char *label,
                    gfx_error_t *notice)
{
    size_t first = 0;
    size_t line = 1;
    for (; first < text.size && text.bytes[first] < 0x80; first++) {
        line += text.bytes[first] == '\n';
    }
    const char *const subject = is_mixed ? "what is not UTF-8" : "the text";
    gfx_error_t best;
    describe(text, first, verdict.best, &best);
    if (!verdict.rival) {
        gfx_set_error(notice, "%s: line %zu: %s is read as %s; --encoding names another", label,
                      line, subject, best.message);
        return;
    }
    gfx_error_t rival;
    describe(text, first, verdict.rival, &rival);
    gfx_set_error(notice,
                  "%s: line %zu: %s is read as %s, but may be %s; --encoding %s or --encoding %s "
                  "settles it",
                  label, line, subject, best.message, rival.message, verdict.best, verdict.rival);
}

static gfx_status_t obey(span_t text, verdict_t verdict, bool is_mixed, const char *label,
                         gfx_converted_t *result, gfx_error_t *notice)
{
    if (!verdict.best) {
        return GFX_ERROR_FORMAT;
    }
    explain(text, verdict, is_mixed, label, notice);
    return convert(text, verdict.best, result);
}

gfx_status_t gfx_guess_and_convert(const uint8_t *bytes, size_t size, const char *label,
                                   gfx_converted_t *result, gfx_error_t *notice)
{
    const span_t text = {bytes, size};
    gfx_status_t status = gfx_convert(bytes, size, "UTF-8", result);
    if (status != GFX_ERROR_FORMAT) {
        const verdict_t verdict = judge_valid_utf8(text);
        return status == GFX_OK && verdict.rival ? obey(text, verdict, false, label, result, notice)
                                                 : status;
    }
    if (!is_partly_utf8(text)) {
        return obey(text, judge_legacy(text), false, label, result, notice);
    }
    uint8_t *const hidden = malloc(size);
    if (!hidden) {
        return GFX_ERROR_MEMORY;
    }
    hide_utf8_words(text, memcpy(hidden, bytes, size));
    const span_t rest = {hidden, size};
    status = obey(rest, judge_legacy(rest), true, label, result, notice);
    if (status == GFX_OK) {
        restore_utf8_words(text, hidden, result);
    }
    free(hidden);
    return status;
}
