#include "members.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const member_word_t mirrors[] = {
    {"none", "0"}, {"x", "GFX_MIRROR_X"}, {"y", "GFX_MIRROR_Y"}, {0}};

static const member_word_t slave_mirrors[] = {{"none", "0"}, {"x", "GFX_MIRROR_X"}, {0}};

static const member_word_t buses[] = {
    {"all", "0"},
    {"spi4", "1 << GFX_BUS_SPI4"},
    {"spi3", "1 << GFX_BUS_SPI3"},
    {"i2c", "1 << GFX_BUS_I2C"},
    {"8080", "1 << GFX_BUS_8080"},
    {"6800", "1 << GFX_BUS_6800"},
    {0},
};

#define KEYED(key, member)                                                                         \
    key, #member, offsetof(panel_draft_t, panel.member), sizeof((gfx_panel_t *)NULL)->member
#define PANEL(member) KEYED(#member, member)

static const member_t panel_members[] = {
    {PANEL(width), MEMBER_NUMBER, MEMBER_REQUIRED, "Pixels across, both chips together",
     .values = "1 to 512"},
    {PANEL(height), MEMBER_NUMBER, MEMBER_REQUIRED, "Pixels down", .values = "1 to 256"},
    {PANEL(supply_mv), MEMBER_NUMBER, MEMBER_REQUIRED, "The chip's supply in millivolts",
     .values = "1000 to 7000"},
    {PANEL(contrast), MEMBER_NUMBER, MEMBER_REQUIRED | MEMBER_LEARNT | MEMBER_TUNED,
     "At start-up, in the chip's own steps", .values = "0 to 255"},
    {KEYED("mirror", mirror[0]), MEMBER_SET, MEMBER_LEARNT | MEMBER_TUNED,
     "x if the lowest SEG is on the right, y if the lowest COM is at the bottom", .words = mirrors},
    {KEYED("slave_mirror", mirror[1]), MEMBER_SET, MEMBER_LEARNT | MEMBER_TUNED | MEMBER_OF_SLAVE,
     "In a cascade: x if the slave's lowest SEG is on the right", .words = slave_mirrors},
    {PANEL(first_seg), MEMBER_NUMBER, MEMBER_LEARNT | MEMBER_TUNED,
     "The lowest SEG output that is wired to the screen", .values = "0 to 255"},
    {PANEL(first_com), MEMBER_NUMBER, MEMBER_LEARNT | MEMBER_TUNED,
     "The lowest COM output that is wired to the screen", .values = "0 to 255"},
    {PANEL(cascade), MEMBER_FLAG, .help = "A master and a slave drive half of the screen each"},
    {PANEL(master_on_right), MEMBER_FLAG, .help = "In a cascade: the master has the right half"},
    {PANEL(emissive), MEMBER_FLAG, .help = "A pixel that is on is bright (OLED), not dark (LCD)"},
    {PANEL(buses), MEMBER_SET, .help = "The buses that the module brings out", .words = buses},
    {PANEL(i2c_address), MEMBER_HEX,
     .help = "7 bits, so a module marked 0x78 is at 0x3C; 0 for the chip's lowest",
     .values = "0, 0x08 to 0x77"},
    {PANEL(i2c_control_bytes), MEMBER_FLAG,
     .help = "Use control bytes, though the chip takes A0 in its address"},
    {PANEL(reset_wait_ms), MEMBER_NUMBER,
     .help = "Without a reset pin: the wait for the module's own reset; 0 for 300",
     .values = "0 to 16000"},
    {"response", "response", offsetof(panel_draft_t, response), PANEL_LEVELS, MEMBER_LIST,
     .help = "Each level's measured gray, for dithering", .values = "0 to 255"},
};

const panel_chip_t *panel_chip_find(const char *name)
{
    for (const panel_chip_t *chip = panel_chips; chip->driver; chip++) {
        if (strcasecmp(chip->driver->name, name) == 0) {
            return chip;
        }
    }
    return NULL;
}

void panel_chip_list(char *list, size_t size)
{
    list[0] = '\0';
    for (const panel_chip_t *chip = panel_chips; chip->driver; chip++) {
        gfx_append(list, size, "%s%s", *list ? ", " : "", chip->driver->name);
    }
}

panel_draft_t panel_draft_for(const panel_chip_t *chip)
{
    panel_draft_t draft = {.panel.chip = chip->driver, .chip = chip};
    if (chip->driver->setup_bytes) {
        memcpy(draft.setup, chip->driver->default_setup, chip->driver->setup_bytes);
    }
    /* A chip with fewer than 16 grays tells dithering so in this way. */
    for (size_t i = 0; gfx_panel_at(i); i++) {
        if (gfx_panel_at(i)->chip == chip->driver && gfx_panel_at(i)->response) {
            memcpy(draft.response, gfx_panel_at(i)->response, sizeof draft.response);
        }
    }
    return draft;
}

panel_draft_t panel_draft_from(const gfx_panel_t *panel)
{
    panel_draft_t draft = panel_draft_for(panel_chip_find(panel->chip->name));
    draft.panel = *panel;
    snprintf(draft.name, sizeof draft.name, "%s", panel->name);
    if (panel->setup) {
        memcpy(draft.setup, panel->setup, panel->chip->setup_bytes);
    }
    if (panel->response) {
        memcpy(draft.response, panel->response, sizeof draft.response);
    }
    return draft;
}

static bool is_zero(const uint8_t *bytes, size_t size)
{
    return bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0;
}

const gfx_panel_t *panel_of(panel_draft_t *draft)
{
    draft->panel.name = draft->name;
    draft->panel.setup = draft->setup;
    draft->panel.response = is_zero(draft->response, PANEL_LEVELS) ? NULL : draft->response;
    return &draft->panel;
}

bool panel_set_name(panel_draft_t *draft, const char *name)
{
    gfx_error_t printable;
    gfx_set_error(&printable, "%s", name);
    const size_t length = strlen(name);
    if (!length || length >= sizeof draft->name || strchr(name, '"') ||
        strcmp(name, printable.message) != 0) {
        return false;
    }
    memcpy(draft->name, name, length + 1);
    return true;
}

void panel_name_after(panel_draft_t *draft, const char *path)
{
    const char *const base = gfx_file_name(path);
    const char *const dot = strrchr(base, '.');
    char stem[2 * PANEL_NAME_BYTES];
    snprintf(stem, sizeof stem, "%.*s", dot ? (int)(dot - base) : PANEL_NAME_BYTES, base);
    if (!panel_set_name(draft, stem)) {
        panel_set_name(draft, "panel");
    }
}

const member_t *member_at(const panel_chip_t *chip, size_t index)
{
    const size_t own = sizeof panel_members / sizeof panel_members[0];
    if (index < own) {
        return &panel_members[index];
    }
    const member_t *member = chip->setup;
    for (size_t i = own; member && member->key && i < index; i++) {
        member++;
    }
    return member && member->key ? member : NULL;
}

const member_t *member_find(const panel_chip_t *chip, const char *key)
{
    const member_t *member;
    for (size_t i = 0; (member = member_at(chip, i)) && strcmp(member->key, key) != 0; i++) {
    }
    return member;
}

bool member_is_for(const member_t *member, uint8_t use, const panel_draft_t *draft)
{
    return member->uses & use && (draft->panel.cascade || !(member->uses & MEMBER_OF_SLAVE));
}

bool member_is_in_setup(const member_t *member)
{
    return member->offset - offsetof(panel_draft_t, setup) < GFX_SETUP_BYTES;
}

bool member_is_same(const member_t *member, const panel_draft_t *a, const panel_draft_t *b)
{
    return memcmp((const uint8_t *)a + member->offset, (const uint8_t *)b + member->offset,
                  member->size) == 0;
}

member_t member_item(const member_t *list, size_t index)
{
    member_t number = *list;
    number.kind = MEMBER_NUMBER;
    number.offset += index;
    number.size = 1;
    return number;
}

uint32_t member_get(const member_t *member, const panel_draft_t *draft)
{
    const uint8_t *const at = (const uint8_t *)draft + member->offset;
    uint16_t value = *at;
    if (member->size == sizeof value) {
        memcpy(&value, at, sizeof value);
    }
    return value;
}

void member_set(const member_t *member, panel_draft_t *draft, uint32_t value)
{
    uint8_t *const at = (uint8_t *)draft + member->offset;
    const uint16_t wide = (uint16_t)value;
    *at = (uint8_t)value;
    if (member->size == sizeof wide) {
        memcpy(at, &wide, sizeof wide);
    }
}

bool member_seek(const member_t *member, uint32_t *value)
{
    if (!member->values) {
        uint32_t words = member->words ? 0 : 2;
        while (member->words && member->words[words].word) {
            words++;
        }
        return *value < (member->kind == MEMBER_SET ? (1U << words) / 2 : words);
    }
    for (const char *at = member->values; *at;) {
        char *end = NULL;
        const uint32_t least = (uint32_t)strtoul(at, &end, 0);
        const uint32_t most = *end == ' ' ? (uint32_t)strtoul(end + strlen(" to"), &end, 0) : least;
        if (*value <= most) {
            *value = *value < least ? least : *value;
            return true;
        }
        at = end + (*end == ',');
    }
    return false;
}

bool member_allows(const member_t *member, uint32_t value)
{
    uint32_t allowed = value;
    return member_seek(member, &allowed) && allowed == value;
}

void member_spell_out_levels(const member_t *levels, panel_draft_t *draft)
{
    uint8_t *const at = (uint8_t *)draft + levels->offset;
    if (is_zero(at, levels->size)) {
        for (size_t level = 1; level < levels->size; level++) {
            at[level] = (uint8_t)(level * levels->even_last / (levels->size - 1));
        }
    }
}
