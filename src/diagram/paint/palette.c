#include "diagram/paint/palette.h"

const TfsmPalette *
tfsm_palette_get (gboolean dark, gboolean high_contrast)
{
  static const TfsmPalette palettes[2][2] = {
    {
        { 0xFFFFFF, 0x24292F, 0xF2F3F5, 0xEDF3FC, 0x2B4A73, 0xA85200, 0x696E76, 0x1C71D8, 0xF5C211,
          0x1B9E5A, 0xC01C28, 0x9C6E03, 0x1A5FB4, 0x1A7F37, 0x8839B0 },
        { 0xFFFFFF, 0x000000, 0xEBEBEB, 0xFFFFFF, 0x000000, 0x7A3A00, 0x44474C, 0x0B4FA8, 0xF5C211,
          0x1B9E5A, 0xA00010, 0x6E4D00, 0x0B4FA8, 0x0B5A22, 0x61208A },
    },
    {
        { 0x1E1E1E, 0xE8E8EA, 0x2A2A2C, 0x28344A, 0x9DBCE8, 0xFFB366, 0x93989F, 0x78AEED, 0xC79A00,
          0x57E389, 0xFF7B63, 0xF8E45C, 0x8AB8F2, 0x57E389, 0xDC9CF5 },
        { 0x1E1E1E, 0xFFFFFF, 0x303030, 0x000000, 0xFFFFFF, 0xFFCC94, 0xC4C8CE, 0x9CC8FF, 0xC79A00,
          0x57E389, 0xFF9C8A, 0xF8E45C, 0x9CC8FF, 0x8FF0A4, 0xE9BDFA },
    },
  };

  return &palettes[dark ? 1 : 0][high_contrast ? 1 : 0];
}

void
tfsm_set_colour (cairo_t *cr, TfsmColour colour, double opacity)
{
  cairo_set_source_rgba (cr, (colour >> 16) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                         (colour & 0xFF) / 255.0, opacity);
}

TfsmColour
tfsm_colour_on (TfsmColour colour, TfsmColour ground, double opacity)
{
  TfsmColour mixed = 0;

  for (guint shift = 0; shift <= 16; shift += 8)
    mixed |=
        (TfsmColour) ((colour >> shift & 0xFF) * opacity + (ground >> shift & 0xFF) * (1 - opacity))
        << shift;
  return mixed;
}
