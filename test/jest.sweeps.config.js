import { configFor } from "../jest.config.js";

export default configFor({ sweeps: true });
