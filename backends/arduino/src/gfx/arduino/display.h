/**
 * @file Displays that own their memory and their port.
 *
 * `Port` is GfxWire, GfxSpi, GfxSpi3 or one of those in pin_ports.h, and the constructor takes that
 * port's arguments. `depth` is the canvas's bits a pixel: the panel's, or 1 to save RAM.
 */
#ifndef GFX_ARDUINO_DISPLAY_H
#define GFX_ARDUINO_DISPLAY_H

#include "screen.h"

/** The board's RAM. It is known on AVR; elsewhere, define it to have it checked. */
#if !defined(GFX_BOARD_RAM) && defined(__AVR__)
#define GFX_BOARD_RAM (RAMEND - RAMSTART + 1L)
#elif !defined(GFX_BOARD_RAM)
#define GFX_BOARD_RAM 0x7FFFFFFFL
#endif

/* What the smallest sketch needs besides: the driver's constants, the core and Wire. */
#ifdef GFX_NO_WIRE
#define GFX_PRIVATE_OTHER_RAM 170L
#else
#define GFX_PRIVATE_OTHER_RAM 360L
#endif

/** A panel's size at compile time. */
template <const gfx_panel_t &panel> struct GfxPanelSize {
    static constexpr int width = 0, height = 0, depth = 1;
    static constexpr bool can_be_lean = false;
    static_assert(sizeof(GfxPanelSize<panel> *) == 0,
                  "libgfx: for a panel of your own, first write "
                  "GFX_PANEL_SIZE(my_panel, width, height, bits_a_pixel);");
};

#define GFX_PRIVATE_PANEL(panel, its_width, its_height, its_depth, has_short_scripts)              \
    template <> struct GfxPanelSize<panel> {                                                       \
        static constexpr int width = (its_width), height = (its_height), depth = (its_depth);      \
        static constexpr bool can_be_lean = (has_short_scripts);                                   \
    }

/** Gives the size of a panel of your own. Those of the built-in panels are known. */
#define GFX_PANEL_SIZE(panel, width, height, depth)                                                \
    GFX_PRIVATE_PANEL(panel, width, height, depth, false)

/** Private: the memory for `rows` rows, or for the whole picture if that is 0. */
template <class Size, class Port> constexpr size_t gfx_private_bytes(uint8_t depth, uint8_t rows)
{
    return (rows ? GFX_STRIP_BYTES(Size::width, Size::height, depth, rows)
                 : GFX_DISPLAY_BYTES(Size::width, Size::height, depth)) -
           GFX_PRIVATE_CAN_BE_LEAN *
               (GFX_PRIVATE_MAX(Size::width * depth, GFX_SCRIPT_BYTES) -
                (Size::can_be_lean && Port::kHasShortTransfers ? GFX_PRIVATE_LEAN_BUFFER
                                                               : GFX_SCRIPT_BYTES));
}

/** Private: a screen, a port and `bytes` of memory. Text and a flush take about `stack` on AVR. */
template <class Port, size_t bytes, uint16_t stack>
class GfxPrivateParts : public GfxScreen, public Port
{
  public:
    using Port::Port;

  protected:
    static constexpr bool fits = static_cast<long>(sizeof(GfxScreen) + sizeof(Port)) +
                                     static_cast<long>(bytes) + stack + GFX_PRIVATE_OTHER_RAM <=
                                 GFX_BOARD_RAM;

    bool openPort(const gfx_panel_t &panel, uint8_t depth, gfx_display_config_t &config)
    {
        config.panel = &panel;
        config.bus = Port::bus();
        config.memory = memory_;
        config.size = sizeof memory_;
        config.depth = depth;
        return succeeded(hasStack(stack) ? Port::open(panel) : GFX_ERROR_MEMORY);
    }

  private:
    uint8_t memory_[fits ? bytes : 1]; // The compiler is to give our advice, not "too large".
};

template <const gfx_panel_t &panel, class Port, uint8_t depth, uint8_t rows>
using GfxPrivatePartsFor =
    GfxPrivateParts<Port, gfx_private_bytes<GfxPanelSize<panel>, Port>(depth, rows),
                    rows ? 400 : 250>;

/** Keeps the whole picture in RAM. Draw at any time; show() sends what has changed. */
template <const gfx_panel_t &panel, class Port, uint8_t depth = GfxPanelSize<panel>::depth>
class GfxDisplay : public GfxPrivatePartsFor<panel, Port, depth, 0>
{
    using Parts = GfxPrivatePartsFor<panel, Port, depth, 0>;
    static_assert(depth == 1 || depth == GfxPanelSize<panel>::depth,
                  "libgfx: the depth must be 1 or the panel's");
    static_assert(Parts::fits, "libgfx: the whole picture does not fit in this board's RAM. "
                               "Use GfxStrips in place of GfxDisplay: see the example Strips.");

  public:
    using Parts::Parts;

    /** Sets the pins up and starts the panel, blank. @return Whether it worked; see message(). */
    bool begin(const gfx_font_t &font = gfx_font_small)
    {
        return prepare(font) && show();
    }

    /** Like begin(), but sends nothing: the first show() starts the panel. */
    bool prepare(const gfx_font_t &font = gfx_font_small)
    {
        gfx_display_config_t config = {};
        this->setFont(font);
        return this->openPort(panel, depth, config) &&
               this->succeeded(gfx_display_init(this->display(), &config));
    }

    /** Turns all pixels off and puts the cursor at 0, 0. */
    void clear()
    {
        gfx_private_clear(this->canvas());
        this->setCursor(0, 0);
    }

    /** Sends what has changed. After a failure, the next call makes up for it. */
    bool show()
    {
        return this->send(panel);
    }

    /** Clears, calls `draw` and sends. The same sketch then works with GfxStrips. */
    bool show(void (*draw)())
    {
        clear();
        this->drawPicture(draw);
        return show();
    }

    /** For a `draw` that draws only widgets: sends just what they have changed. */
    bool showWidgets(void (*draw)())
    {
        this->drawPicture(draw);
        return show();
    }

    /** Print's name for show(). Not every core has it, hence no `override`. */
    void flush()
    {
        show();
    }
};

/** Keeps only `rows` rows in RAM, a multiple of 8, and has the picture drawn once for each strip.
 */
template <const gfx_panel_t &panel, class Port, uint8_t depth = GfxPanelSize<panel>::depth,
          uint8_t rows = 8>
class GfxStrips : public GfxPrivatePartsFor<panel, Port, depth, rows>
{
    using Parts = GfxPrivatePartsFor<panel, Port, depth, rows>;
    static_assert(depth == 1 || depth == GfxPanelSize<panel>::depth,
                  "libgfx: the depth must be 1 or the panel's");
    static_assert(rows > 0 && rows % 8 == 0, "libgfx: the rows must be a multiple of 8");
    static_assert(Parts::fits,
                  "libgfx: even a strip does not fit in this board's RAM. Try 8 rows, a depth of 1 "
                  "(GfxStrips<panel, Port, 1>), #define GFX_NO_WIRE, or a board with more RAM.");

  public:
    using Parts::Parts;

    /** As in GfxDisplay. */
    bool begin(const gfx_font_t &font = gfx_font_small)
    {
        return prepare(font) && this->send(panel);
    }

    /** As in GfxDisplay. */
    bool prepare(const gfx_font_t &font = gfx_font_small)
    {
        gfx_display_config_t config = {};
        this->setFont(font);
        return this->openPort(panel, depth, config) &&
               this->succeeded(
                   gfx_display_init_strips(this->display(), &config, rows, drawStrip, this));
    }

    /**
     * Calls `draw` on each blank strip and sends it. `draw` must draw the same each time, so read
     * sensors and clocks before. Drawing anywhere else has no effect.
     */
    bool show(void (*draw)())
    {
        return showWithin(draw, nullptr);
    }

    /** The same, but sends only `area`. */
    bool show(void (*draw)(), const gfx_rect_t &area)
    {
        return showWithin(draw, &area);
    }

    /** As in GfxDisplay. */
    bool showWidgets(void (*draw)())
    {
        draw_ = draw;
        this->drawPicture(draw); // Outside a strip, widgets only mark what has changed.
        return this->send(panel);
    }

    /** Sends settings made through the C API. */
    void flush()
    {
        this->send(panel);
    }

  private:
    bool showWithin(void (*draw)(), const gfx_rect_t *area)
    {
        draw_ = draw;
        gfx_canvas_invalidate(this->canvas(), area);
        return this->send(panel);
    }

    static void drawStrip(gfx_canvas_t * /* canvas */, void *context)
    {
        GfxStrips *const self = static_cast<GfxStrips *>(context);
        self->drawPicture(self->draw_);
    }

    void (*draw_)() = nullptr;
};

#endif
