"""Prints HarfBuzz's answers for a font's MATH table as JSON, in the form that `answers.ts` gives ours.

Usage: record.py LIBHARFBUZZ FONT X_SCALE Y_SCALE X_PPEM Y_PPEM
"""
import json
import sys
from ctypes import CDLL, byref, c_int32, c_uint, c_void_p

LEFT_TO_RIGHT, BOTTOM_TO_TOP = 4, 7
ROOM = 64
hb = CDLL(sys.argv[1])


def create(function, *arguments):
    function.restype = c_void_p
    return c_void_p(function(*arguments))


def records(function, arguments, size, *more):
    count, numbers = c_uint(ROOM), (c_int32 * (ROOM * size))()
    function(font, *arguments, 0, byref(count), numbers, *more)
    return [numbers[index * size : (index + 1) * size] for index in range(count.value)]


def construction(glyph, direction):
    italics = c_int32()
    parts = records(hb.hb_ot_math_get_glyph_assembly, [glyph, direction], 5, byref(italics))
    return [records(hb.hb_ot_math_get_glyph_variants, [glyph, direction], 2), parts, italics.value]


def kerning(glyph, corner):
    steps = records(hb.hb_ot_math_get_glyph_kernings, [glyph, corner], 2)
    heights = [height + near for height, _ in steps[:-1] for near in (-1, 0, 1)] or [0]
    return [steps, [hb.hb_ot_math_get_glyph_kerning(font, glyph, corner, height) for height in heights]]


def answers(glyph):
    return [
        hb.hb_ot_math_get_glyph_italics_correction(font, glyph),
        hb.hb_ot_math_get_glyph_top_accent_attachment(font, glyph),
        hb.hb_ot_math_is_glyph_extended_shape(face, glyph),
        [kerning(glyph, corner) for corner in range(4)],
        [construction(glyph, direction) for direction in directions],
    ]


face = create(hb.hb_face_create, create(hb.hb_blob_create_from_file, sys.argv[2].encode()), 0)
font = create(hb.hb_font_create, face)
hb.hb_font_set_scale(font, *map(int, sys.argv[3:5]))
hb.hb_font_set_ppem(font, *map(int, sys.argv[5:7]))
directions = [BOTTOM_TO_TOP, LEFT_TO_RIGHT]
result = {
    "constants": [hb.hb_ot_math_get_constant(font, constant) for constant in range(56)],
    "overlaps": [hb.hb_ot_math_get_min_connector_overlap(font, direction) for direction in directions],
    "glyphs": [answers(glyph) for glyph in range(hb.hb_face_get_glyph_count(face))],
}
print(json.dumps(result, separators=(",", ":")))
