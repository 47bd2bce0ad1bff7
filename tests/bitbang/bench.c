#include "bench.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static void settle(bench_t *bench, gfx_pin_t pin, bool by_chip)
{
    const gfx_pin_state_t port = bench->by_port[pin];
    const gfx_pin_state_t chip = bench->by_chip[pin];
    if (bench->kind == GFX_BUS_I2C && pin != GFX_PIN_RESET
            ? port == GFX_PIN_HIGH
            : port != GFX_PIN_RELEASED && chip != GFX_PIN_RELEASED) {
        cr_assert_fail("the port drives pin %d against the chip", pin);
    }
    const bool high = port != GFX_PIN_LOW && chip != GFX_PIN_LOW;
    if (high != bench->high[pin] && bench->change_count < MOST_CHANGES) {
        bench->changes[bench->change_count++] = (change_t){bench->now_ns, pin, high, by_chip};
    }
    bench->high[pin] = high;
}

void bench_drive_from_chip(bench_t *bench, gfx_pin_t pin, gfx_pin_state_t state)
{
    bench->by_chip[pin] = state;
    settle(bench, pin, true);
}

static void set_pin(void *context, gfx_pin_t pin, gfx_pin_state_t state)
{
    bench_t *const bench = context;
    const bool was_high = bench->high[pin];
    bench->touched |= 1U << pin;
    bench->by_port[pin] = state;
    settle(bench, pin, false);
    if (bench->high[pin] != was_high && bench->word_bits) {
        receiver_on_edge(bench, pin);
    }
}

static bool get_pin(void *context, gfx_pin_t pin)
{
    bench_t *const bench = context;
    const uint64_t access_ns = bench->now_ns - bench->answered_ns;
    if (bench->answered_ns && access_ns < bench->shortest_access_ns) {
        bench->shortest_access_ns = access_ns;
    }
    return bench->high[pin];
}

static void delay(void *context, uint32_t nanoseconds)
{
    bench_t *const bench = context;
    if (nanoseconds > 1000000) {
        cr_assert_fail("a delay of %u ns", nanoseconds);
    }
    const uint64_t before_us = bench->now_ns / 1000;
    bench->now_ns += nanoseconds;
    bench->chip->wait(bench->chip->context, (uint32_t)(bench->now_ns / 1000 - before_us));
    if (bench->by_chip[GFX_PIN_SCL] == GFX_PIN_LOW && bench->now_ns >= bench->stretch_until_ns) {
        bench_drive_from_chip(bench, GFX_PIN_SCL, GFX_PIN_RELEASED);
        if (bench->high[GFX_PIN_SCL]) {
            receiver_on_edge(bench, GFX_PIN_SCL);
        }
    }
}

void bench_wire(bench_t *bench, const gfx_bus_t *chip)
{
    memset(bench, 0, sizeof *bench);
    bench->pins = (gfx_pins_t){.set = set_pin, .delay = delay, .get = get_pin, .context = bench};
    bench->chip = chip;
    bench->shortest_access_ns = UINT64_MAX;
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        bench->by_port[pin] = bench->by_chip[pin] = GFX_PIN_RELEASED;
        bench->high[pin] = true;
    }
}

gfx_status_t bench_start(bench_t *bench, const gfx_panel_t *panel, gfx_bus_kind_t kind)
{
    static gfx_status_t (*const init[])(gfx_bitbang_t *, const gfx_panel_t *,
                                        const gfx_pins_t *) = {
        [GFX_BUS_SPI4] = gfx_bitbang_init_spi4, [GFX_BUS_SPI3] = gfx_bitbang_init_spi3,
        [GFX_BUS_I2C] = gfx_bitbang_init_i2c,   [GFX_BUS_8080] = gfx_bitbang_init_8080,
        [GFX_BUS_6800] = gfx_bitbang_init_6800,
    };
    bench->kind = kind;
    const gfx_status_t status = init[kind](&bench->port, panel, &bench->pins);
    if (status == GFX_OK) {
        const bool wide = kind == GFX_BUS_SPI3 && strstr(gfx_panel_chip_name(panel), "st7548");
        bench->select_is_high = strcmp(gfx_panel_chip_name(panel), "st7920") == 0;
        bench->word_bits = wide ? 9 : 8;
        bench->change_count = 0;
        memcpy(bench->high_at_start, bench->high, sizeof bench->high);
    }
    return status;
}

const char *bench_write_vcd(const bench_t *bench)
{
    static const char *const names[PIN_COUNT] = {
        "D0", "D1",  "D2", "D3",  "D4",  "D5", "D6", "D7", "RESET",
        "CS", "CS2", "A0", "SCL", "SDA", "WR", "RD", "RW", "E",
    };
    cr_assert_lt(bench->change_count, MOST_CHANGES);
    const char *const path = scratch_path("wires.vcd");
    FILE *const file = fopen(path, "w");
    cr_assert_not_null(file);
    fputs("$timescale 1 ns $end\n$scope module bench $end\n", file);
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        fprintf(file, "$var wire 1 %c %s $end\n", 'A' + pin, names[pin]);
    }
    fputs("$upscope $end\n$enddefinitions $end\n#0\n", file);
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        fprintf(file, "%d%c\n", bench->high_at_start[pin], 'A' + pin);
    }
    uint64_t stamp_ns = 0;
    for (size_t i = 0; i < bench->change_count; i++) {
        const change_t *const change = &bench->changes[i];
        /* A chip's outputs lag behind the edge that moves them. */
        if (change->ns + change->by_chip > stamp_ns) {
            stamp_ns = change->ns + change->by_chip;
            fprintf(file, "#%" PRIu64 "\n", stamp_ns);
        }
        fprintf(file, "%d%c\n", change->high, 'A' + change->pin);
    }
    fprintf(file, "#%" PRIu64 "\n", bench->now_ns + 100);
    cr_assert_eq(fclose(file), 0);
    return path;
}

const char *describe_transfer(const gfx_transfer_t *transfer)
{
    const char *text = transfer->address
                           ? format_text("to %02x:", transfer->address)
                           : format_text("chips %d a0 %d:", transfer->chips, transfer->a0);
    const bool wide = transfer->word_bits == 9;
    for (int i = 0; i < transfer->length / (wide ? 2 : 1); i++) {
        text = format_text("%s %02x", text,
                           wide ? ((uint16_t *)(void *)transfer->bytes)[i] : transfer->bytes[i]);
    }
    return format_text("%s\n", text);
}

static gfx_status_t record_write(void *context, const gfx_transfer_t *transfer)
{
    recorder_t *const recorder = context;
    const size_t used = strlen(recorder->log);
    snprintf(recorder->log + used, sizeof recorder->log - used, "%s", describe_transfer(transfer));
    return GFX_OK;
}

static gfx_status_t answer_read(void *context, const gfx_transfer_t *transfer)
{
    recorder_t *const recorder = context;
    for (int i = 0; i < transfer->length; i++) {
        transfer->bytes[i] = (uint8_t)random_next(&recorder->seed);
    }
    return GFX_OK;
}

static void ignore_wait(void *context, uint32_t microseconds)
{
    (void)context;
    (void)microseconds;
}

void recorder_init(recorder_t *recorder)
{
    *recorder = (recorder_t){
        .bus = {.write = record_write, .read = answer_read, .wait = ignore_wait},
        .seed = 1,
    };
    recorder->bus.context = recorder;
}
