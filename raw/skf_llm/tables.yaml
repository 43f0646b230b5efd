# Written by `motioncat extract`.
format: 1
document: "skf_miniature_profile_rail.pdf"
sha256: a5233f2f3dca0a5b59dab6f276311ee9eb94272d4a998db2ce6361c9331c003d
tables:
  p006-1: {rows: 5, columns: 4, page: 6, box_pt: [75, 370, 473, 435], row_tops_pt: [370, 380, 406, 416, 426]}
  p006-2: {rows: 4, columns: 3, page: 6, box_pt: [319, 501, 477, 567], row_tops_pt: [501, 521, 540, 559]}
  p009-1: {rows: 6, columns: 2, page: 9, box_pt: [57, 617, 319, 711], row_tops_pt: [617, 627, 646, 665, 684, 703]}
  p011-1: {rows: 17, columns: 12, page: 11, box_pt: [57, 440, 521, 685], row_tops_pt: [440, 468, 478, 497, 507, 526, 535, 554, 564, 583, 592, 611, 621, 640, 649, 668, 677]}
  p012-1: {rows: 18, columns: 13, page: 12, box_pt: [68, 441, 551, 686], row_tops_pt: [441, 450, 469, 479, 497, 507, 526, 536, 554, 564, 583, 593, 611, 621, 640, 650, 668, 678]}
