"""Things: the made forms, bought parts, joints, and the components that machines share."""
