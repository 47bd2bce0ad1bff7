/* The gfx command, with the fake kernel loaded into it. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support.h"

#define ON_SPI "--device", "/dev/spidev0.0", "--dc", "gpiochip0:24", "--reset", "gpiochip0:25"
#define ON_I2C "--device", "/dev/i2c-1", "--address", "0x3f"

/* LD_PRELOAD splits at spaces, which a folder's name may have. */
static const char preload[] = "LD_PRELOAD=" FAKE_KERNEL;
static const char search[] = "LD_LIBRARY_PATH=" FAKE_KERNEL_FOLDER;

/* ASan wants to be the first library loaded, but works as well behind this one. */
#define RUN_ON_BOARD(...)                                                                          \
    RUN("env", search, preload, "ASAN_OPTIONS=verify_asan_link_order=0",                           \
        format_text("FAKE_KERNEL_TRACE=%s", scratch_path("wires.trace")), gfx_program,             \
        __VA_ARGS__)

/* The loader only warns of a preload that fails, and the tests must never reach real devices. */
static void require_fake_kernel(void)
{
    cr_assert_eq(RUN_ON_BOARD("panels").status, 0);
    cr_assert_eq(access(scratch_path("wires.trace"), F_OK), 0);
}

/* What came out of the kernel must put on a model's glass what the same command previews. */
static void expect_on_glass(run_result_t on_board, const char *command, const char *subject,
                            const char *panel)
{
    cr_assert_eq(on_board.status, 0, "%s", on_board.err);
    cr_expect_str_empty(on_board.err);
    const char *const shown = scratch_path("shown.pgm");
    const char *const meant = scratch_path("meant.pgm");
    const run_result_t replay =
        RUN_GFX("replay", scratch_path("wires.trace"), "--panel", panel, "--out", shown);
    cr_assert_eq(replay.status, 0, "%s", replay.err);
    cr_expect_str_empty(replay.err);
    cr_assert_eq(RUN_GFX(command, subject, "--panel", panel, "--out", meant).status, 0);
    size_t size = 0;
    const char *const glass = file_contents(shown, &size);
    cr_expect(memchr(glass, 0, size) && memchr(glass, 255, size), "the glass is blank");
    cr_expect_eq(RUN("cmp", shown, meant).status, 0, "%s on %s", command, panel);
}

static const char *gray_ramp(void)
{
    static const char ramp[] = "P2 4 2 3  0 1 2 3  3 2 1 0\n";
    return scratch_file("ramp.pgm", ramp, strlen(ramp));
}

Test(command, text_and_show_on_spi)
{
    require_fake_kernel();
    expect_on_glass(RUN_ON_BOARD("text", "温度 23.5°C", "--panel", "st7525-192x64", ON_SPI), "text",
                    "温度 23.5°C", "st7525-192x64");
    expect_on_glass(RUN_ON_BOARD("show", gray_ramp(), "--panel", "st7528-160x100", ON_SPI), "show",
                    gray_ramp(), "st7528-160x100");
}

Test(command, text_and_show_on_i2c)
{
    require_fake_kernel();
    expect_on_glass(RUN_ON_BOARD("text", "你好", "--panel", "nhd-c160100", ON_I2C), "text", "你好",
                    "nhd-c160100");
    expect_on_glass(RUN_ON_BOARD("show", gray_ramp(), "--panel", "nhd-c160100", ON_I2C), "show",
                    gray_ramp(), "nhd-c160100");
}

Test(command, a_cascade_and_three_line_spi)
{
    require_fake_kernel();
    const char *const wide = "一行字从左边的芯片写到右边";
    expect_on_glass(RUN_ON_BOARD("text", wide, "--panel", "st7522-192x32", ON_SPI, "--slave-select",
                                 "gpiochip0:23"),
                    "text", wide, "st7522-192x32");
    expect_on_glass(RUN_ON_BOARD("text", wide, "--panel", "st7548-102x65", "--device",
                                 "/dev/spidev0.0", "--bus", "spi3"),
                    "text", wide, "st7548-102x65");
}

Test(command, a_gpio_line_selects_the_chip)
{
    require_fake_kernel();
    expect_on_glass(RUN_ON_BOARD("text", "一行字从左边的芯片写到右边", "--panel", "st7522-192x32",
                                 ON_SPI, "--select", "gpiochip0:22", "--slave-select",
                                 "gpiochip0:23"),
                    "text", "一行字从左边的芯片写到右边", "st7522-192x32");
}

Test(command, the_supply_is_said_and_a_harmful_one_sends_nothing)
{
    require_fake_kernel();
    const run_result_t assumed = RUN_ON_BOARD("text", "x", "--panel", "st7522-96x16", ON_SPI);
    cr_expect(strstr(assumed.out, "st7522-96x16 assumes a supply of 3.3 V"), "%s", assumed.out);
    cr_expect_str_empty(
        RUN_ON_BOARD("text", "x", "--panel", "st7522-96x16", ON_SPI, "--supply-mv", "3300").out);
    const run_result_t harmful =
        RUN_ON_BOARD("text", "x", "--panel", "st7522-96x16", ON_SPI, "--supply-mv", "5000");
    cr_expect(harmful.status == 1 && strstr(harmful.err, "st7522-96x16-5v"), "%s", harmful.err);
    cr_expect(!strstr(file_contents(scratch_path("wires.trace"), NULL), "cmd"));
}

Test(command, a_second_run_takes_over_with_no_reset_and_no_wait)
{
    require_fake_kernel();
    const char *const wires = scratch_path("wires.trace");
    cr_assert_eq(RUN_ON_BOARD("text", "one", "--panel", "st7528-160x100", ON_SPI).status, 0);
    const char *const first = file_contents(wires, NULL);
    const run_result_t result =
        RUN_ON_BOARD("text", "two", "--panel", "st7528-160x100", ON_SPI, "--take-over");
    const char *const second = file_contents(wires, NULL);
    cr_expect(strstr(first, "reset") && !strstr(second, "reset"), "%.200s", second);
    const char *const both = format_text("%s%s", first, second);
    scratch_file("wires.trace", both, strlen(both));
    expect_on_glass(result, "text", "two", "st7528-160x100");
}

static void expect_one_line(run_result_t result, const char *words)
{
    cr_expect_neq(result.status, 0);
    cr_expect_not_null(strstr(result.err, words), "no \"%s\" in: %s", words, result.err);
    cr_expect_eq(strcspn(result.err, "\n") + 1, strlen(result.err), "%s", result.err);
}

#define FAILS(words, ...)                                                                          \
    expect_one_line(RUN_ON_BOARD("text", "x", "--panel", "st7528-160x100", __VA_ARGS__), words)

Test(command, faults_get_one_line_that_says_what_to_check)
{
    require_fake_kernel();
    FAILS("check that SPI is enabled", "--device", "/dev/spidev3.0", "--dc", "gpiochip0:24");
    FAILS("/dev/i2c-0: Permission denied; check", "--device", "/dev/i2c-0");
    FAILS("address 0x3e: no ACK; check", "--device", "/dev/i2c-1", "--address", "0x3e");
    FAILS("--dc", "--device", "/dev/spidev0.0");
    FAILS("in use by", "--device", "/dev/spidev0.0", "--dc", "gpiochip0:7");
    FAILS("not an SPI or I2C device", "--device", "/dev/gpiochip0");
    FAILS("limit of 5000000 Hz", ON_SPI, "--speed", "9000000");
}
