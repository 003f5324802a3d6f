sheet_choice:
  fuel: {gasoline: Gasoline, diesel: Diesel}
  boundary: {partial: Partial life cycle, full: Full life cycle}
