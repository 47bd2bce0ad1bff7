/*
 * JPEG. stb_image makes up whatever a scan lacks, so a cut or damaged file would pass as a picture.
 * The segments are walked here first, and every scan is followed to its end.
 */
#include <stdlib.h>
#include <string.h>

#include "jpeg_scan.h"
#include "reader.h"

enum {
    MARKER_BASELINE = 0xC0,
    MARKER_PROGRESSIVE = 0xC2,
    MARKER_HUFFMAN = 0xC4,
    MARKER_LAST_FRAME_KIND = 0xCF,
    MARKER_FIRST_RESTART = 0xD0,
    MARKER_LAST_RESTART = 0xD7,
    MARKER_END = 0xD9,
    MARKER_SCAN = 0xDA,
    MARKER_QUANTISERS = 0xDB,
    MARKER_RESTART_INTERVAL = 0xDD,
    MARKER_EXIF = 0xE1,
};

enum {
    TABLES = 4,
    COEFFICIENTS = 64,
    MOST_CODES = 255, /* stb_image reads outside a table of 256. Encoders need fewer than 180. */
    MOST_BITS_HELD_BACK = 13,
    MOST_SCANS = 256, /* Each costs a pass over the picture, however short. Ten is usual. */
};

typedef struct {
    uint8_t id, across, down; /* Blocks in each unit. */
    uint8_t quantiser;
    uint8_t lowest_bit[COEFFICIENTS]; /* That scans have brought so far, counted from 1. */
    uint64_t *nonzero;
} component_t;

typedef struct {
    gfx_reader_t *reader;
    bool follows_scans; /* Not on the first walk, which allocates nothing. */
    bool progressive, has_tables;
    component_t components[GFX_JPEG_COMPONENTS];
    unsigned component_count, most_across, most_down, scan_count;
    uint32_t restart_interval;
    bool has_quantiser[TABLES];
    gfx_jpeg_table_t dc[TABLES], ac[TABLES];
} jpeg_t;

static gfx_status_t read_frame(jpeg_t *jpeg, uint8_t marker, const uint8_t *data, size_t size)
{
    gfx_reader_t *const reader = jpeg->reader;
    if (marker > MARKER_PROGRESSIVE || (size && data[0] != 8)) {
        return GFX_READER_UNREADABLE(reader, "Lossless, arithmetic-coded or 12-bit JPEG",
                                     GFX_IMAGE_MAGICK);
    }
    if (size < 6) {
        return GFX_READER_CORRUPT(reader, "its frame header is wrong");
    }
    const gfx_status_t status =
        gfx_reader_set_size(reader, gfx_big_endian(data + 3, 2), gfx_big_endian(data + 1, 2));
    if (status != GFX_OK) {
        return status;
    }
    if (jpeg->component_count || data[5] < 1 || data[5] > GFX_JPEG_COMPONENTS ||
        size != 6 + 3 * (size_t)data[5]) {
        return GFX_READER_CORRUPT(reader, "its frame header is wrong");
    }
    jpeg->progressive = marker == MARKER_PROGRESSIVE;
    jpeg->component_count = data[5];
    for (unsigned i = 0; i < jpeg->component_count; i++) {
        const uint8_t *const fields = data + 6 + 3 * i;
        const component_t component = {.id = fields[0],
                                       .across = fields[1] >> 4,
                                       .down = fields[1] & 15,
                                       .quantiser = fields[2]};
        if (!component.across || component.across > 4 || !component.down || component.down > 4) {
            return GFX_READER_CORRUPT(reader, "its sampling factors are wrong");
        }
        jpeg->components[i] = component;
        jpeg->most_across =
            component.across > jpeg->most_across ? component.across : jpeg->most_across;
        jpeg->most_down = component.down > jpeg->most_down ? component.down : jpeg->most_down;
    }
    return GFX_OK;
}

static bool read_tables(jpeg_t *jpeg, const uint8_t *data, size_t size)
{
    enum {
        HEADER_SIZE = 17
    };
    while (size >= HEADER_SIZE) {
        size_t symbols = 0;
        for (size_t i = 1; i < HEADER_SIZE; i++) {
            symbols += data[i];
        }
        if (data[0] >> 4 > 1 || (data[0] & 15) >= TABLES || symbols > MOST_CODES ||
            symbols > size - HEADER_SIZE ||
            !gfx_jpeg_make_table(&(data[0] >> 4 ? jpeg->ac : jpeg->dc)[data[0] & 15], data + 1)) {
            return false;
        }
        data += HEADER_SIZE + symbols;
        size -= HEADER_SIZE + symbols;
    }
    return size == 0;
}

static bool read_quantisers(jpeg_t *jpeg, const uint8_t *data, size_t size)
{
    while (size) {
        const size_t value_size = (data[0] >> 4) + 1U;
        const size_t length = 1 + COEFFICIENTS * value_size;
        if (value_size > 2 || (data[0] & 15) >= TABLES || length > size) {
            return false;
        }
        jpeg->has_quantiser[data[0] & 15] = true;
        data += length;
        size -= length;
    }
    return true;
}

/* The blocks of a component with these sampling factors; with 1 and 1, the interleaved units. */
static uint32_t count_units(const jpeg_t *jpeg, unsigned across, unsigned down)
{
    const uint32_t unit_width = 8 * jpeg->most_across;
    const uint32_t unit_height = 8 * jpeg->most_down;
    return ((jpeg->reader->width * across + unit_width - 1) / unit_width) *
           ((jpeg->reader->height * down + unit_height - 1) / unit_height);
}

static component_t *find_component(jpeg_t *jpeg, uint8_t id)
{
    for (unsigned i = 0; i < jpeg->component_count; i++) {
        if (jpeg->components[i].id == id) {
            return &jpeg->components[i];
        }
    }
    return NULL;
}

/*
 * DC comes before AC, and each coefficient's high bits once and then the others one by one. In any
 * other order stb_image loses track of which have a value, and reads other bits than were checked.
 */
static bool advance(component_t *component, const gfx_jpeg_scan_t *scan)
{
    bool in_order = !scan->first || component->lowest_bit[0];
    for (unsigned k = scan->first; k <= scan->last; k++) {
        in_order &= component->lowest_bit[k] == (scan->refines ? scan->held_back + 2 : 0);
        component->lowest_bit[k] = (uint8_t)(scan->held_back + 1);
    }
    return in_order;
}

/* Returns what is wrong, or null. `*last` is the scan's last component. */
static const char *read_scan_header(jpeg_t *jpeg, const uint8_t *data, size_t size,
                                    gfx_jpeg_scan_t *scan, component_t **last)
{
    static const char wrong[] = "a scan's header is wrong";
    if (size < 1 || !data[0] || data[0] > jpeg->component_count ||
        size != 4 + 2 * (size_t)data[0]) {
        return wrong;
    }
    const uint8_t *const band = data + size - 3;
    *scan = (gfx_jpeg_scan_t){
        .part_count = data[0],
        .restart_interval = jpeg->restart_interval,
        .first = band[0],
        .last = jpeg->progressive ? band[1] : COEFFICIENTS - 1,
        .refines = band[2] >> 4,
        .held_back = band[2] & 15U,
    };
    const bool is_single = scan->part_count == 1;
    const bool starts_dc = scan->first == 0 && !scan->refines;
    const bool is_band = scan->first ? is_single && scan->first <= scan->last : scan->last == 0;
    if (scan->last >= COEFFICIENTS || scan->held_back > MOST_BITS_HELD_BACK ||
        !(jpeg->progressive ? is_band : starts_dc)) {
        return wrong;
    }
    for (unsigned i = 0; i < scan->part_count; i++) {
        const uint8_t *const fields = data + 1 + 2 * i;
        component_t *const component = find_component(jpeg, fields[0]);
        if (!component || fields[1] >> 4 >= TABLES || (fields[1] & 15) >= TABLES) {
            return wrong;
        }
        const gfx_jpeg_part_t part = {&jpeg->dc[fields[1] >> 4], &jpeg->ac[fields[1] & 15],
                                      is_single ? 1U
                                                : (unsigned)component->across * component->down};
        if ((starts_dc && !part.dc->counts) || (scan->last && !part.ac->counts)) {
            return "a code table is missing";
        }
        if (component->quantiser >= TABLES || !jpeg->has_quantiser[component->quantiser]) {
            return "a quantisation table is missing";
        }
        if (!advance(component, scan)) {
            return "its scans are out of order";
        }
        scan->parts[i] = part;
        scan->units = is_single ? count_units(jpeg, component->across, component->down)
                                : count_units(jpeg, 1, 1);
        *last = component;
    }
    return NULL;
}

/* Where the next marker's FF is, restarts apart; the file's size if there is none. */
static size_t find_marker(const gfx_reader_t *reader, size_t at)
{
    for (; at + 1 < reader->size; at++) {
        const uint8_t code = reader->bytes[at + 1];
        if (reader->bytes[at] == 0xFF && code != 0 && code != 0xFF &&
            (code < MARKER_FIRST_RESTART || code > MARKER_LAST_RESTART)) {
            return at;
        }
    }
    return reader->size;
}

static gfx_status_t read_scan(jpeg_t *jpeg, const uint8_t *data, size_t size, const uint8_t *end)
{
    if (jpeg->component_count && !jpeg->has_tables) {
        return GFX_READER_UNREADABLE(jpeg->reader, "A Motion JPEG frame, which has no code tables,",
                                     GFX_IMAGE_MAGICK);
    }
    if (++jpeg->scan_count > MOST_SCANS) {
        return GFX_FAIL(jpeg->reader->error, GFX_ERROR_TOO_LARGE,
                        "%s: too large: it has over %d scans", jpeg->reader->name, MOST_SCANS);
    }
    gfx_jpeg_scan_t scan;
    component_t *component = NULL;
    const char *const fault = read_scan_header(jpeg, data, size, &scan, &component);
    if (fault) {
        return GFX_READER_CORRUPT(jpeg->reader, fault);
    }
    if (!jpeg->follows_scans) {
        return GFX_OK;
    }
    if (scan.first) {
        if (!component->nonzero) {
            component->nonzero = calloc(scan.units, sizeof *component->nonzero);
        }
        scan.nonzero = component->nonzero;
        if (!scan.nonzero) {
            return GFX_READER_NO_MEMORY(jpeg->reader);
        }
    }
    return gfx_jpeg_check_scan(&scan, data + size, end)
               ? GFX_OK
               : GFX_READER_CORRUPT(jpeg->reader, "part of the picture is missing or damaged");
}

/* `end` is the next marker. */
static gfx_status_t read_segment(jpeg_t *jpeg, uint8_t marker, const uint8_t *data, size_t size,
                                 const uint8_t *end)
{
    gfx_reader_t *const reader = jpeg->reader;
    if (marker == MARKER_SCAN) {
        return read_scan(jpeg, data, size, end);
    }
    if (marker == MARKER_HUFFMAN) {
        jpeg->has_tables = true;
        return read_tables(jpeg, data, size) ? GFX_OK
                                             : GFX_READER_CORRUPT(reader, "a code table is wrong");
    }
    if (marker == MARKER_QUANTISERS && !read_quantisers(jpeg, data, size)) {
        return GFX_READER_CORRUPT(reader, "a quantisation table is wrong");
    }
    if (marker >= MARKER_BASELINE && marker <= MARKER_LAST_FRAME_KIND) {
        return read_frame(jpeg, marker, data, size);
    }
    if (marker == MARKER_RESTART_INTERVAL && size == 2) {
        jpeg->restart_interval = gfx_big_endian(data, 2);
    }
    if (marker == MARKER_EXIF && size > 6 && memcmp(data, "Exif", 5) == 0 && !reader->orientation) {
        reader->orientation = gfx_exif_orientation(data + 6, size - 6);
    }
    return GFX_OK;
}

static gfx_status_t check_complete(const jpeg_t *jpeg)
{
    bool complete = jpeg->component_count > 0;
    for (unsigned i = 0; i < jpeg->component_count; i++) {
        for (unsigned k = 0; k < COEFFICIENTS; k++) {
            complete &= jpeg->components[i].lowest_bit[k] == 1;
        }
    }
    return complete ? GFX_OK : GFX_READER_CORRUPT(jpeg->reader, "it ends before its last scan");
}

static gfx_status_t walk_segments(jpeg_t *jpeg)
{
    const gfx_reader_t *const reader = jpeg->reader;
    for (size_t at = find_marker(reader, 2); at < reader->size;) {
        const uint8_t *const segment = reader->bytes + at;
        if (segment[1] == MARKER_END) {
            return check_complete(jpeg);
        }
        const size_t left = reader->size - at - 2;
        const size_t length = left < 2 ? 2 : gfx_big_endian(segment + 2, 2);
        if (length > left) {
            break;
        }
        if (length < 2) {
            return GFX_READER_CORRUPT(reader, "a segment's length is wrong");
        }
        at = find_marker(reader, at + 2 + length);
        const gfx_status_t status =
            read_segment(jpeg, segment[1], segment + 4, length - 2, reader->bytes + at);
        if (status != GFX_OK) {
            return status;
        }
    }
    return GFX_READER_TRUNCATED(reader);
}

static gfx_status_t check(gfx_reader_t *reader, bool follows_scans)
{
    jpeg_t jpeg = {.reader = reader, .follows_scans = follows_scans};
    const gfx_status_t status = walk_segments(&jpeg);
    for (unsigned i = 0; i < GFX_JPEG_COMPONENTS; i++) {
        free(jpeg.components[i].nonzero);
    }
    return status;
}

gfx_status_t gfx_read_jpeg(gfx_reader_t *reader)
{
    gfx_status_t status = check(reader, false);
    if (status == GFX_OK) {
        status = check(reader, true);
    }
    return status == GFX_OK ? gfx_reader_decode(reader, reader->bytes, reader->size) : status;
}
