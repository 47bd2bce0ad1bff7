#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "panel_file.h"
#include "typed_text.h"
#include "values.h"

enum {
    MOST_SETTINGS = PANEL_MOST_MEMBERS + 3, /* With the version, the name and the chip. */
    LIST_BYTES = 640,
};

typedef struct {
    char *key, *value;
    size_t line;
} setting_t;

typedef struct {
    const char *label;
    gfx_error_t *error;
    setting_t settings[MOST_SETTINGS];
    size_t count;
} reader_t;

#define FAIL_AT(reader, line, status, format, ...)                                                 \
    GFX_FAIL((reader)->error, status, "%s:%zu: " format, (reader)->label, line, __VA_ARGS__)

static void cut_comment(char *line)
{
    for (bool is_quoted = false; *line; line++) {
        is_quoted ^= *line == '"';
        if (!is_quoted && (*line == '#' || *line == ';' || strncmp(line, "//", 2) == 0)) {
            *line = '\0';
            return;
        }
    }
}

static char *trim(char *text)
{
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length && text[length - 1] == ' ') {
        length--;
    }
    const size_t quotes = length >= 2 && text[0] == '"' && text[length - 1] == '"';
    text[length - quotes] = '\0';
    return text + quotes;
}

static const setting_t *find(const reader_t *reader, const char *key)
{
    for (size_t i = 0; i < reader->count; i++) {
        if (strcmp(reader->settings[i].key, key) == 0) {
            return &reader->settings[i];
        }
    }
    return NULL;
}

static gfx_status_t check_version(const reader_t *reader, const setting_t *setting)
{
    uint32_t version = 0;
    if (!value_parse_number(setting->value, &version) || !version) {
        return FAIL_AT(reader, setting->line, GFX_ERROR_FORMAT,
                       "%s takes the format's version, not '%.40s'", setting->key, setting->value);
    }
    if (version > PANEL_FILE_VERSION) {
        return FAIL_AT(reader, setting->line, GFX_ERROR_VERSION,
                       "the file is in format version %.40s, and this release reads up to %d",
                       setting->value, PANEL_FILE_VERSION);
    }
    return GFX_OK;
}

static gfx_status_t add_setting(reader_t *reader, char *text, size_t line)
{
    char *const sign = strpbrk(text, "=:");
    if (!sign) {
        return FAIL_AT(reader, line, GFX_ERROR_FORMAT, "expected KEY = VALUE, found '%.40s'", text);
    }
    *sign = '\0';
    const setting_t setting = {trim(text), trim(sign + 1), line};
    typed_text_lower(setting.key);
    for (char *dash = setting.key; (dash = strchr(dash, '-')) != NULL;) {
        *dash = '_';
    }
    if (strcmp(setting.key, "name") != 0) {
        typed_text_lower(setting.value);
    }
    const setting_t *const earlier = find(reader, setting.key);
    if (earlier) {
        return FAIL_AT(reader, line, GFX_ERROR_CORRUPT, "%.40s is already given in line %zu",
                       setting.key, earlier->line);
    }
    if (reader->count == MOST_SETTINGS) {
        return FAIL_AT(reader, line, GFX_ERROR_TOO_LARGE, "no panel has more than %d keys",
                       MOST_SETTINGS);
    }
    reader->settings[reader->count++] = setting;
    /* At once, since what follows a later version may be written in another way. */
    return strcmp(setting.key, PANEL_FILE_VERSION_KEY) == 0 ? check_version(reader, &setting)
                                                            : GFX_OK;
}

static gfx_status_t split(reader_t *reader, char *text)
{
    gfx_status_t status = GFX_OK;
    for (size_t line = 1; text && status == GFX_OK; line++) {
        char *const content = strsep(&text, "\n");
        cut_comment(content);
        if (content[strspn(content, " ")]) {
            status = add_setting(reader, content, line);
        }
    }
    return status;
}

static gfx_status_t refuse_key(const reader_t *reader, const setting_t *setting,
                               const panel_chip_t *chip)
{
    char keys[LIST_BYTES];
    snprintf(keys, sizeof keys, "setup.%.40s", setting->key);
    if (member_find(chip, keys)) {
        return FAIL_AT(reader, setting->line, GFX_ERROR_FORMAT, "unknown key '%s': write %s",
                       setting->key, keys);
    }
    const bool is_in_setup = chip->setup && strncmp(setting->key, "setup", strlen("setup")) == 0;
    snprintf(keys, sizeof keys, "%s", is_in_setup ? "" : "name, chip");
    for (size_t i = 0; member_at(chip, i); i++) {
        if (member_is_in_setup(member_at(chip, i)) == is_in_setup) {
            gfx_append(keys, sizeof keys, "%s%s", *keys ? ", " : "", member_at(chip, i)->key);
        }
    }
    return FAIL_AT(reader, setting->line, GFX_ERROR_FORMAT, "unknown key '%.40s': the %s has %s",
                   setting->key, chip->driver->name, keys);
}

static gfx_status_t take_name(const reader_t *reader, const setting_t *setting,
                              panel_draft_t *draft)
{
    if (!panel_set_name(draft, setting->value)) {
        return FAIL_AT(reader, setting->line, GFX_ERROR_FORMAT,
                       "a name has 1 to %d bytes, and no quotes or control characters",
                       PANEL_NAME_BYTES - 1);
    }
    return GFX_OK;
}

static gfx_status_t take_setting(const reader_t *reader, const setting_t *setting,
                                 panel_draft_t *draft)
{
    if (strcmp(setting->key, "name") == 0) {
        return take_name(reader, setting, draft);
    }
    if (strcmp(setting->key, "chip") == 0 || strcmp(setting->key, PANEL_FILE_VERSION_KEY) == 0) {
        return GFX_OK;
    }
    const member_t *const member = member_find(draft->chip, setting->key);
    if (!member) {
        return refuse_key(reader, setting, draft->chip);
    }
    if (!value_parse(member, setting->value, draft)) {
        char allowed[PANEL_VALUE_BYTES];
        value_describe(member, allowed);
        return FAIL_AT(reader, setting->line, GFX_ERROR_FORMAT, "%s takes %s, not '%.100s' (%s)",
                       member->key, allowed, setting->value, member->help);
    }
    return GFX_OK;
}

static gfx_status_t take_chip(const reader_t *reader, panel_draft_t *draft)
{
    const setting_t *const setting = find(reader, "chip");
    const panel_chip_t *const chip = setting ? panel_chip_find(setting->value) : NULL;
    if (chip) {
        *draft = panel_draft_for(chip);
        return GFX_OK;
    }
    char known[LIST_BYTES];
    panel_chip_list(known, sizeof known);
    if (!setting) {
        return GFX_FAIL(reader->error, GFX_ERROR_FORMAT, "%s: chip is missing: one of %s",
                        reader->label, known);
    }
    return FAIL_AT(reader, setting->line, GFX_ERROR_UNSUPPORTED,
                   "unknown chip '%.40s': the known ones are %s", setting->value, known);
}

static gfx_status_t check_whole(const reader_t *reader, const panel_draft_t *draft)
{
    for (size_t i = 0; member_at(draft->chip, i); i++) {
        const member_t *const member = member_at(draft->chip, i);
        if (member->uses & MEMBER_REQUIRED && !find(reader, member->key)) {
            return GFX_FAIL(reader->error, GFX_ERROR_FORMAT, "%s: %s is missing (%s)",
                            reader->label, member->key, member->help);
        }
    }
    if (panel_status(draft) == GFX_OK) {
        return GFX_OK;
    }
    const member_t *const blamed = panel_blame(draft);
    const setting_t *const setting = blamed ? find(reader, blamed->key) : NULL;
    char place[sizeof reader->error->message];
    snprintf(place, sizeof place, "%s", reader->label);
    if (setting) {
        gfx_append(place, sizeof place, ":%zu", setting->line);
    }
    return panel_check(draft, blamed, place, reader->error);
}

gfx_status_t panel_file_parse(const uint8_t *bytes, size_t size, const char *path,
                              panel_draft_t *draft, gfx_error_t *error)
{
    reader_t reader = {.label = gfx_file_label(path), .error = error};
    char *text = NULL;
    gfx_status_t status = typed_text_decode(bytes, size, reader.label, &text, error);
    if (status == GFX_OK) {
        status = split(&reader, text);
    }
    if (status == GFX_OK) {
        status = take_chip(&reader, draft);
        panel_name_after(draft, path);
    }
    for (size_t i = 0; status == GFX_OK && i < reader.count; i++) {
        status = take_setting(&reader, &reader.settings[i], draft);
    }
    if (status == GFX_OK) {
        status = check_whole(&reader, draft);
    }
    free(text);
    return status;
}

gfx_status_t panel_file_read(const char *path, panel_draft_t *draft, gfx_error_t *error)
{
    uint8_t *bytes = NULL;
    size_t size = 0;
    gfx_status_t status = gfx_file_read(path, PANEL_FILE_LIMIT, &bytes, &size, error);
    if (status == GFX_OK) {
        status = panel_file_parse(bytes, size, path, draft, error);
    }
    free(bytes);
    return status;
}
